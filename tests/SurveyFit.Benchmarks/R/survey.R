# Barndoor skate by tow in the paper's strata, and the stratified mean of it. Shared by index.R and bootstrap.R.
library(data.table)
setDTthreads(0)
keys <- c("CRUISE6", "STRATUM", "STATION")

read_tows <- function(catch_file, tow_file, strata_file) {
  columns <- intersect(c(keys, "SVSPP", "CATCHSEX", "ABUNDANCE", "LENGTH", "NUMLEN"), names(fread(catch_file, nrows = 0)))
  catch <- fread(catch_file, select = columns, showProgress = FALSE)[SVSPP == 22]
  if (!"LENGTH" %in% columns) catch[, c("LENGTH", "NUMLEN") := 0]
  catch <- catch[, .(total = sum(ABUNDANCE[!duplicated(CATCHSEX)], na.rm = TRUE), recruits = sum(NUMLEN[LENGTH >= 54 & LENGTH < 70], na.rm = TRUE),
                     spawners = sum(NUMLEN[LENGTH >= 116], na.rm = TRUE)), by = keys]
  areas <- fread(strata_file)[StratumCode %between% c(1010, 1300) | StratumCode %between% c(1330, 1400), .(STRATUM = StratumCode, area = Areanmi2)]
  tows <- catch[fread(tow_file, select = c(keys, "YEAR", "SEASON"))[areas, on = "STRATUM", nomatch = NULL], on = keys]
  setnafill(tows, fill = 0, cols = c("total", "recruits", "spawners"))
}

# A one-tow stratum adds no variance.
stratified <- function(tows, series) {
  strata <- tows[, .(season = SEASON, year = YEAR, STRATUM, area, x = get(series))][, .(n = .N, mean = mean(x), variance = var(x)), by = .(season, year, STRATUM, area)]
  strata[, .(index = weighted.mean(mean, area), se = sqrt(sum((area / sum(area))^2 * variance / n, na.rm = TRUE))), keyby = .(season, year)]
}
