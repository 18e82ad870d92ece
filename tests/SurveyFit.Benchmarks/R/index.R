# One species' total index from a large survdat file, with fread and data.table on all cores.
source("survey.R")
args <- commandArgs(TRUE)
fwrite(stratified(read_tows(args[1], args[2], args[3]), "total")[, .(season, year, total = index, total_se = se)])
