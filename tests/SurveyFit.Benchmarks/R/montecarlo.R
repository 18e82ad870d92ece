# Blacktip shark, as in data/blacktip-shark/life-history.toml. The vital rates are drawn for all draws at once.
# "eigen" then builds a Leslie matrix for each draw; "vectorised" solves Euler-Lotka for all draws together.
args <- commandArgs(TRUE)
n <- as.integer(args[2])
set.seed(1)
max_age <- round(runif(n, 18, 31))
linf <- rnorm(n, 166.23, 2.47); k <- rnorm(n, 0.16, 0.01); t0 <- rnorm(n, -2.59, 0.16)
score <- rnorm(n)
intercept <- -12.07 + 2.52 * score
slope <- 1.8 + 0.35 * (-0.99 * score + sqrt(1 - 0.99^2) * rnorm(n))
least <- pmin(1.5 * k, 1.65 * slope / -intercept, 4.899 * max_age^-0.916, 4.118 * k^0.73 * linf^-0.33, exp(1.46 - 1.01 * log(t0 - log(0.05) / k)))
survival <- lapply(0:30, function(age) exp(-pmin(least, 1.92 * (4.63e-3 * (linf * (1 - exp(-k * (age - t0))))^3.21575)^-0.25)))
fertility <- lapply(1:31, function(age) (age <= max_age) * (-0.04078 + 0.38445 * age) / 4 / (1 + exp(-intercept - slope * (age - 1))))
net <- Map(`*`, Reduce(`*`, survival, accumulate = TRUE), fertility)

horner <- function(r) {
  z <- exp(-r); total <- 0; derivative <- 0
  for (age in 31:1) { total <- total + net[[age]]; derivative <- (derivative + total) * z; total <- total * z }
  list(total = total, weighted = derivative)
}

if (args[1] == "eigen") {
  s <- do.call(rbind, survival); m <- do.call(rbind, fertility)
  r <- vapply(seq_len(n), function(i) {
    w <- max_age[i]
    leslie <- matrix(0, w, w)
    leslie[1, ] <- s[1, i] * m[1:w, i]
    leslie[cbind(2:w, 1:(w - 1))] <- s[2:w, i]
    log(max(Re(eigen(leslie, symmetric = FALSE, only.values = TRUE)$values)))
  }, 0)
} else {
  r <- rep(0.05, n)
  repeat {
    at <- horner(r)
    step <- log(at$total) * at$total / at$weighted
    r <- r + step
    if (max(abs(step)) < 1e-6) break
  }
}

r0 <- Reduce(`+`, net); age <- horner(r)$weighted; lifetime <- r0 * survival[[1]]
results <- list(r = r, mean_parent_age = age, r0 = r0, s0 = survival[[1]], steepness = lifetime / (4 + lifetime),
                spr_mer = pmin(1, lifetime^-0.5), inflection = pmin(1, 0.633 - 0.187 * log(pmax(r * age, 1e-9))))
summary <- t(sapply(results, quantile, c(0.5, 0.025, 0.975)))
write.csv(data.frame(quantity = names(results), median = summary[, 1], lower = summary[, 2], upper = summary[, 3]), row.names = FALSE)
