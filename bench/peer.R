# Times one R peer: peer.R PEER MATRIX P TOLERANCE SECONDS ANSWER LAMBDA...
# MATRIX and ANSWER are raw doubles. It repeats the fit up to five times within SECONDS, and prints their CPU times.
arguments <- commandArgs(trailingOnly = TRUE)
p <- as.integer(arguments[3])
s <- matrix(readBin(arguments[2], "double", p * p), p)
tolerance <- as.numeric(arguments[4])
lambdas <- as.numeric(arguments[-(1:6)])
off_diagonal <- 1 - diag(p)

# Local linear approximation to SCAD, warm-started, until the weights change by less than the certificate allows.
scad_over_glasso_fast <- function(lambda) {
  weights <- lambda * off_diagonal
  fit <- glassoFast::glassoFast(s, weights, thr = tolerance)
  for (step in 1:10000) {
    before <- weights
    weights <- pmin(pmax(3.7 * lambda - abs(fit$wi), 0) / 2.7, lambda) * off_diagonal
    if (max(abs(weights - before)) < 5e-6) break
    fit <- glassoFast::glassoFast(s, weights, thr = tolerance, start = "warm", w.init = fit$w, wi.init = fit$wi)
  }
  fit$wi
}

fit <- switch(arguments[1],
  glasso = function() glasso::glasso(s, lambdas, thr = tolerance, penalize.diagonal = FALSE)$wi,
  glassoFast = function() glassoFast::glassoFast(s, lambdas * off_diagonal, thr = tolerance)$wi,
  QUIC = function() QUIC::QUIC(s, lambdas * off_diagonal, tol = tolerance, msg = 0)$X,
  huge = function() huge::huge(s, lambdas, method = "glasso", verbose = FALSE)$icov,
  "glassoFast reweighted" = function() scad_over_glasso_fast(lambdas),
  covglasso = function() {
    control <- covglasso::control(tol.out = tolerance, tol.in = 10 * tolerance)
    covglasso::covglasso(S = s, n = 1000, lambda = lambdas, ctrl = control)$sigma
  },
  varband = function() t(varband::varband(s, 2 * lambdas, init = diag(p), lasso = TRUE))
)

invisible(loadNamespace(sub(" .*", "", arguments[1])))
times <- c()
while (length(times) == 0 || (length(times) < 5 && sum(times) + max(times) < as.numeric(arguments[5]))) {
  times <- c(times, sum(system.time(answer <- fit())[c("user.self", "sys.self")]))
}
writeBin(unlist(lapply(if (is.list(answer)) answer else list(answer), as.numeric)), arguments[6])
cat(times, "\n")
