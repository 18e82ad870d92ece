# The same fits through the one-dimensional likelihood, with no package for the search.
library(data.table)
stocks <- fread(commandArgs(TRUE)[1])[SSB > 0 & R > 0][, if (.N >= 5) .SD, by = stockid]

fit_one <- function(spawners, recruits, model) {
  s <- spawners / max(spawners)
  y <- log(recruits / spawners)
  n <- length(y)
  loss <- if (model == "ricker") identity else log1p
  grid <- seq(-14, 14 - log(min(s)), by = 0.5)
  z <- y + loss(outer(s, exp(grid)))
  grid_mean <- colMeans(z)
  grid_var <- colMeans((z - rep(grid_mean, each = n))^2)

  # The least of f(mean, variance) over ln d: on the grid, then refined.
  least <- function(f) {
    best <- grid[which.min(f(grid_mean, grid_var))]
    optimize(function(u) { z <- y + loss(exp(u) * s); m <- sum(z) / n; f(m, sum((z - m)^2) / n) }, best + c(-0.5, 0.5), tol = 1e-6)
  }
  fit <- least(function(m, v) v)
  log_alpha <- mean(y + loss(exp(fit$minimum) * s)) + fit$objective / 2
  excess <- function(a) n * least(function(m, v) {
    q <- v + (m - a)^2
    variance <- 2 * q / (sqrt(1 + q) + 1)
    log(variance / fit$objective) + m - a + variance / 2
  })$objective - qchisq(0.95, 1)

  is_open <- model != "ricker" && n * log(mean((log(recruits) - mean(log(recruits)))^2) / fit$objective) < qchisq(0.95, 1)
  limit <- function(range, way) exp(uniroot(excess, range, extendInt = way, tol = 1e-5)$root)
  list(model = model, alpha = exp(log_alpha), alpha_lower = limit(log_alpha - 1:0, "downX"), alpha_upper = if (is_open) NA_real_ else limit(log_alpha + 0:1, "upX"))
}

fwrite(stocks[, rbindlist(lapply(c("ricker", "beverton-holt"), fit_one, spawners = SSB, recruits = R)), by = .(group = stockid)])
