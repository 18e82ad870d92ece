# The bootstrap of the barndoor assessment from tows, by the method of docs/uncertainty.md.
# "packages" uses data.table groups, mle2 and eigen() in each replicate; "direct" uses vectorised draws and one-dimensional searches.
source("survey.R")
args <- commandArgs(TRUE)
direct <- args[1] == "direct"
replicates <- as.integer(args[2])
if (!direct) suppressMessages(library(bbmle))
path <- function(...) file.path(args[3], ...)
lengths <- read_tows(path("lengths-2009-2019/barndoor_lengths.csv"), path("lengths-2009-2019/tows.csv"), path("strata.csv"))
counts <- read_tows(path("counts-1963-2024/barndoor_catch.csv"), path("counts-1963-2024/tows.csv"), path("strata.csv"))[SEASON == "FALL" & YEAR %in% c(1963:1979, 1996:2005)]
set.seed(1)

# A function that redraws the indices, by season and year, from n - 1 of each stratum's n tows.
resampler <- function(tows, series) {
  tows <- tows[order(SEASON, YEAR, STRATUM)]
  strata <- tows[, .(first = .I[1], n = .N, draws = max(1L, .N - 1L)), by = .(SEASON, YEAR, STRATUM, area)][, weight := area / sum(area), by = .(SEASON, YEAR)]
  slots <- strata[rep(seq_len(.N), draws)][, year := .GRP, by = .(SEASON, YEAR)]
  values <- as.matrix(tows[, ..series])
  if (direct) return(function() rowsum(values[slots$first + floor(runif(nrow(slots)) * slots$n), , drop = FALSE] * (slots$weight / slots$draws), slots$year))
  function() {
    rows <- tows[, .I[sample.int(.N, max(1L, .N - 1L), replace = TRUE)], by = .(SEASON, YEAR, STRATUM)]$V1
    means <- tows[rows, lapply(.SD, mean), by = .(SEASON, YEAR, STRATUM, area), .SDcols = series]
    as.matrix(means[, lapply(.SD, weighted.mean, area), by = .(SEASON, YEAR), .SDcols = series][, ..series])
  }
}

# A function that draws the scatter which survey error leaves unexplained, from its restricted likelihood.
scatter <- function(years, residuals, survey, covariate, persistences) {
  x <- cbind(1, scale(covariate))
  observed <- sum(residuals^2) / (length(years) - 2); reach <- sqrt(2 / (length(years) - 2))
  ends <- c(max(mean(survey), observed * exp(-3.5 * reach)), max(mean(survey), observed) * exp(6 * reach + max(persistences)))
  grid <- CJ(variance = ends[1] * (ends[2] / ends[1])^((1:60 - 0.5) / 60) - mean(survey), rho = persistences)
  process <- Map(function(variance, rho) variance * rho^abs(outer(years, years, "-")), grid$variance, grid$rho)
  log_weight <- sapply(process, function(p) {
    root <- chol(p + diag(survey)); fit <- lm.fit(backsolve(root, x, transpose = TRUE), backsolve(root, residuals, transpose = TRUE))
    -sum(log(diag(root))) - sum(log(abs(diag(qr.R(fit$qr))))) - sum(fit$residuals^2) / 2
  })
  roots <- lapply(process, chol); weights <- exp(log_weight - max(log_weight))
  function() { i <- sample.int(nrow(grid), 1, prob = weights); exp(drop(rnorm(length(years)) %*% roots[[i]]) - grid$variance[i] / 2) }
}

fit_curve <- function(s, r, model) {
  y <- log(r / s); loss <- if (model == "ricker") identity else log1p
  variance <- function(u) { z <- y + loss(exp(u) * s); mean((z - mean(z))^2) }
  if (direct) {
    u <- if (model == "ricker") log(max(-cov(s, y) / var(s), 1e-9)) else optimize(variance, c(-8, 16))$minimum
  } else {
    nll <- function(a, u, v) -sum(dnorm(y, a - loss(exp(u) * s) - exp(2 * v) / 2, exp(v), log = TRUE))
    u <- coef(suppressWarnings(mle2(nll, list(a = mean(y) + 1, u = -log(mean(s)), v = log(sd(y))))))[["u"]]
  }
  alpha <- exp(mean(y + loss(exp(u) * s)) + variance(u) / 2)
  is_flat <- model != "ricker" && mean((log(r) - mean(log(r)))^2) <= variance(u)
  list(alpha = if (is_flat) Inf else alpha, d = exp(u), variance = variance(u), mean = alpha * s * exp(-loss(exp(u) * s)))
}

m <- 0.18; ages <- 1:25; mature <- pmin(pmax(ages + 1 - 6.5, 0), 1)
survivors <- function(f) cumprod(c(1, exp(-m - f * c(0.5, rep(1, 23)))))
growth <- function(product) {
  if (direct) return(uniroot(function(r) log(product * sum(survivors(0) * mature * exp(-r * (ages + 1)))), c(-2, 5), tol = 1e-8)$root)
  log(max(Re(eigen(rbind(c(0, product * mature), cbind(diag(c(1, rep(exp(-m), 24))), 0)), only.values = TRUE)$values)))
}
r_max <- function(alpha, delay) uniroot(function(r) exp(r * delay) - exp(r * (delay - 1) - m) - alpha * exp(-4.5 * m), c(-m, 10), tol = 1e-8)$root
rates <- function(alpha) if (is.finite(alpha)) c(r_max(alpha, 4.5), r_max(alpha, 7.5), growth(alpha * exp(m))) else rep(Inf, 3)
log_variance <- function(rows) log(1 + (rows$se / rows$index)^2)

spawners <- stratified(lengths, "spawners"); recruits <- stratified(lengths, "recruits"); totals <- stratified(counts, "total")
slope_steps <- Map(function(group, model) {
  rows <- spawners[, which(season == group & year <= 2016)]; s <- spawners[rows]; r <- recruits[rows + 3]
  fit <- fit_curve(s$index, r$index, model); crowding <- fit$d * s$index
  elasticity <- if (model == "ricker") 1 - crowding else 1 / (1 + crowding)
  noise <- scatter(s$year, log(r$index / fit$mean) + fit$variance / 2, log_variance(r) + elasticity^2 * log_variance(s), if (model == "ricker") s$index else elasticity, 0)
  list(group = group, methods = paste(model, c("r_max", "r_max_full_cycle", "r_leslie")), estimate = if (is.finite(fit$alpha)) rates(fit$alpha), draw = function(classes, counts) {
    drawn_s <- classes[rows, "spawners"]; drawn_r <- fit$mean * noise() * classes[rows + 3, "recruits"] / r$index; used <- drawn_s > 0 & drawn_r > 0
    if (sum(used) < 5) rep(NA, 3) else rates(fit_curve(drawn_s[used], drawn_r[used], model)$alpha)
  })
}, rep(c("FALL", "SPRING"), each = 2), c("ricker", "beverton-holt"))

trend_steps <- Map(function(first, last, fs, depletion) {
  rows <- totals[, which(year >= first & year <= last & index > 0)]; t <- totals[rows]; line <- lm(log(index) ~ year, t)
  noise <- scatter(t$year, resid(line), log_variance(t), t$year, c(0, 0.2, 0.4, 0.6, 0.8)); name <- paste0(first, "-", last)
  list(group = "FALL", methods = c(paste(name, "r_achieved"), outer(c("r_conditional", "r_intrinsic"), fs, function(r, f) paste0(name, " F=", f, " ", r))), draw = function(classes, counts) {
    y <- log(exp(fitted(line)) * noise() * counts[rows, 1] / t$index); used <- is.finite(y); achieved <- cov(t$year[used], y[used]) / var(t$year[used])
    c(achieved, sapply(fs, function(f) growth(1 / sum(survivors(f) * mature * exp(-achieved * (ages + 1)))) / c(1, 1 - depletion)))
  })
}, c(1963, 1996), c(1979, 2005), list(c(0.71, 0.86), c(0.05, 0.1)), c(0.22, 0.08) / 0.8)

steps <- c(slope_steps, trend_steps)
draw_classes <- resampler(lengths, c("recruits", "spawners")); draw_counts <- resampler(counts, "total")
draws <- replicate(replicates, { classes <- draw_classes(); totals <- draw_counts(); unlist(lapply(steps, function(step) step$draw(classes, totals))) })
result <- rbindlist(lapply(steps, function(step) list(group = step$group, method = step$methods, estimate = if (is.null(step$estimate)) NA_real_ else step$estimate)))
below <- pmin(0.5, rowMeans(draws < result$estimate, na.rm = TRUE), na.rm = TRUE)
limits <- sapply(seq_along(below), function(i) quantile(draws[i, ], c(0.5, pnorm(2 * qnorm(below[i]) - qnorm(0.975)), 0.975), na.rm = TRUE, type = 1))
limits[!is.finite(limits)] <- NA
fwrite(result[, .(group, method, median = limits[1, ], lower = limits[2, ], upper = limits[3, ])])
