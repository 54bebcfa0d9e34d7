# Writes the data and the expected tables of the test workflows, from outside Sparsistent: glasso, covglasso, varband,
# lavaan, igraph and closed forms. Run it from the project's root; the files that it writes are committed.
set.seed(2009)
lambda <- 0.1

put <- function(workflow, name, table, row_ids = FALSE) {
  folder <- file.path("test-workflows", workflow, "data")
  dir.create(folder, recursive = TRUE, showWarnings = FALSE)
  table <- as.data.frame(table, optional = TRUE)
  # Decimal points keep KNIME from reading a column of zeros as integers.
  table[] <- lapply(table, function(x) if (is.double(x)) ifelse(is.na(x), "", sprintf("%#.10g", x)) else x)
  if (row_ids) table <- cbind(RowID = rownames(table), table)
  write.csv(table, file.path(folder, paste0(name, ".csv")), row.names = FALSE, quote = FALSE)
}

scatter <- function(centred, groups = 1) crossprod(centred) / (nrow(centred) - groups + 1)
named <- function(m, like) structure(m, dimnames = dimnames(like))
partial <- function(omega) 2 * diag(nrow(omega)) - cov2cor(omega)

# Each gives the lasso estimate of the precision matrix in the data's units.
peers <- list(
  precision = function(s) {
    psi <- glasso::glasso(cov2cor(s), lambda, thr = 1e-12, penalize.diagonal = FALSE)$wi
    named((psi + t(psi)) / 2 / sqrt(diag(s) %o% diag(s)), s)
  },
  covariance = function(s) {
    control <- covglasso::control(tol.out = 1e-14, tol.in = 1e-14)
    named(solve(covglasso::covglasso(S = s, n = 100, lambda = lambda, ctrl = control)$sigma), s)
  },
  cholesky = function(s) {
    l <- varband::varband(cov2cor(s), 2 * lambda, init = diag(nrow(s)), lasso = TRUE)
    named(crossprod(l) / sqrt(diag(s) %o% diag(s)), s)
  }
)

simulate <- function(n) {
  class <- rep(c("a", "b"), length.out = n)
  x <- matrix(rnorm(n * 6), n) %*% chol(0.6^abs(outer(1:6, 1:6, "-"))) + outer(class == "b", c(1, 0, 0, 1, 0, 0))
  data.frame(setNames(as.data.frame(round(x, 4)), paste0("x", 1:6)), class)
}
train <- simulate(61)
test <- simulate(12)
test[cbind(c(1, 2, 2, 3, 3, 3), c(1, 5, 6, 4, 5, 6))] <- NA
x <- as.matrix(train[1:6])
s <- scatter(scale(x, scale = FALSE))

# A row's squared distance, log density and completion, over the cells that it has.
score <- function(row, centre, sigma) {
  seen <- !is.na(row)
  solved <- solve(sigma[seen, seen], (row - centre)[seen])
  square <- sum(solved * (row - centre)[seen])
  density <- -(square + determinant(2 * pi * sigma[seen, seen])$modulus[[1]]) / 2
  c(centre + drop(sigma[, seen] %*% solved), mahalanobis = sqrt(square), log_density = density)
}

sonar <- as.matrix(read.csv("examples/sonar.csv")[1:60])
put("precision-sonar", "expected", partial(peers$precision(scatter(scale(sonar, scale = FALSE)))), TRUE)

for (target in c("covariance", "cholesky")) {
  put(target, "train", train)
  put(target, "expected", solve(peers[[target]](s)), TRUE)
}

means <- rowsum(x, train$class) / c(table(train$class))
for (target in names(peers)) {
  workflow <- paste0(target, "-discriminant")
  sigma <- solve(peers[[target]](scatter(x - means[train$class, ], nrow(means))))
  densities <- sapply(c("a", "b"), function(k) apply(test[1:6], 1, score, means[k, ], sigma)["log_density", ])
  joint <- sweep(exp(densities), 2, table(train$class), "*")
  predicted <- colnames(joint)[max.col(joint)]
  expected <- data.frame(test, joint / rowSums(joint), predicted)
  names(expected)[8:10] <- c("P (class=a)", "P (class=b)", "Prediction (class)")
  put(workflow, "train", train)
  put(workflow, "test", test)
  put(workflow, "expected", expected)
  put(workflow, "confusion", unclass(table(test$class, predicted)), TRUE)
}

weights <- partial(peers$precision(s)) - diag(6)
pairs <- which(upper.tri(weights) & weights != 0, arr.ind = TRUE)
graph <- igraph::graph_from_adjacency_matrix(abs(weights), "upper", weighted = TRUE)
put("precision-network", "train", train)
put("precision-network", "edges", data.frame(
  source = colnames(s)[pairs[, 1]], target = colnames(s)[pairs[, 2]],
  weight = weights[pairs], absolute_weight = abs(weights[pairs]), sign = as.integer(sign(weights[pairs]))
))
put("precision-network", "nodes", data.frame(
  name = colnames(s), degree = as.integer(igraph::degree(graph)), strength = igraph::strength(graph),
  betweenness = igraph::betweenness(graph, weights = 1 / igraph::E(graph)$weight)
))

# Two chains of three. The best of all partitions is numbered by falling size, and then by the first variable.
halves <- data.frame(train[1:3], train[rev(seq_len(nrow(train))), 4:7])
joined <- abs(partial(peers$precision(scatter(scale(as.matrix(halves[1:6]), scale = FALSE)))) - diag(6))
graph <- igraph::graph_from_adjacency_matrix(joined, "upper", weighted = TRUE)
partitions <- as.matrix(expand.grid(lapply(1:6, seq_len)))
modularities <- apply(partitions, 1, igraph::modularity, x = graph, weights = igraph::E(graph)$weight)
found <- partitions[which.max(modularities), ]
ranked <- unique(found)[order(-tabulate(found)[unique(found)])]
put("precision-view", "train", halves)
put("precision-view", "groups", data.frame(name = colnames(s), group = rep(c("odd", "even"), 3)))
put("precision-view", "nodes", data.frame(name = colnames(s), community = match(found, ranked)))

scores <- t(apply(test[1:6], 1, score, colMeans(x), solve(peers$cholesky(s))))
put("cholesky-apply", "train", train)
put("cholesky-apply", "test", test)
put("cholesky-apply", "expected", data.frame(
  scores[, 1:6], class = test$class, scores[, 7:8], cells_present = as.integer(rowSums(!is.na(test[1:6])))
))

holes <- rbind(train, test)
complete <- scatter(scale(as.matrix(na.omit(holes)[1:6]), scale = FALSE))
put("empty-and-missing", "holes", holes)
for (target in names(peers)) put("empty-and-missing", target, solve(peers[[target]](complete)), TRUE)

# Four linear folds. The rare class is all in the last, so that round learns without it.
rare <- train[1:60, ]
rare$class[57:60] <- "rare"
rare$x2[57:60] <- rare$x2[57:60] + 3
classes <- c("a", "b", "rare")
posterior <- do.call(rbind, lapply(1:4, function(fold) {
  held <- ceiling(1:60 / 15) == fold
  known <- rare[!held, ]
  sizes <- c(table(known$class))
  centres <- rowsum(as.matrix(known[1:6]), known$class) / sizes
  sigma <- solve(peers$precision(scatter(as.matrix(known[1:6]) - centres[known$class, ], length(sizes))))
  joint <- sapply(classes, function(k) {
    if (k %in% names(sizes)) sizes[[k]] * exp(-mahalanobis(rare[held, 1:6], centres[k, ], sigma) / 2) else numeric(15)
  })
  joint / rowSums(joint)
}))
expected <- data.frame(rare, posterior, classes[max.col(posterior)])
names(expected)[8:11] <- c(sprintf("P (class=%s)", classes), "Prediction (class)")
put("rare-class-loop", "train", rare)
put("rare-class-loop", "expected", expected)

# The confirmed edges of so many rows are the chain that made them, so the refit is the likelihood's maximum on it.
many <- simulate(400)
many[1:6] <- many[1:6] - outer(many$class == "b", c(1, 0, 0, 1, 0, 0))
s <- scatter(scale(as.matrix(many[1:6]), scale = FALSE))
r <- cov2cor(s)
apart <- which(abs(row(s) - col(s)) > 1, arr.ind = TRUE)
refit <- suppressWarnings(glasso::glasso(s, 0, zero = apart, thr = 1e-12)$wi)
put("precision-refit", "train", many[1:6])
put("precision-refit", "refit", named(refit, s), TRUE)

# Each pair's partial correlation, given the neighbours of either in the lasso at sqrt(log p / n).
near <- glasso::glasso(r, sqrt(log(6) / 400), thr = 1e-12, penalize.diagonal = FALSE)$wi != 0
tests <- do.call(rbind, apply(which(upper.tri(r), arr.ind = TRUE), 1, function(pair) {
  block <- union(pair, which(near[pair[1], ] | near[pair[2], ]))
  value <- partial(solve(r[block, block]))[1, 2]
  error <- 1 / sqrt(400 - (length(block) - 2) - 3)
  data.frame(
    source = colnames(r)[pair[1]], target = colnames(r)[pair[2]], partial_correlation = value,
    lower = tanh(atanh(value) + qnorm(0.025) * error), upper = tanh(atanh(value) + qnorm(0.975) * error),
    z = atanh(value) / error, p_value = 2 * pnorm(-abs(atanh(value)) / error)
  )
}))
put("precision-refit", "tests", cbind(tests, q_value = p.adjust(tests$p_value, "BH")))

# Returns with a market. The long-only, capped weights are the best of all ways to put each at 0, at the cap or between.
set.seed(1952)
market <- round(0.01 * (as.matrix(simulate(140)[1:6]) + rnorm(140) %o% seq(0.2, 3, length.out = 6)), 6)
past <- market[1:120, ]
later <- market[121:140, ]
sigma <- solve(peers$precision(scatter(scale(past, scale = FALSE))))
faces <- apply(expand.grid(rep(list(c(0, 0.485, NA)), 6)), 1, function(w) {
  free <- is.na(w)
  if (any(free)) {
    w[free] <- 0
    system <- rbind(cbind(sigma[free, free], 1), c(rep(1, sum(free)), 0))
    w[free] <- head(solve(system, c(-(sigma %*% w)[free], 1 - sum(w))), -1)
  }
  unname(w)
})
faces <- faces[, apply(faces, 2, function(w) all(w >= 0 & w <= 0.485) && abs(sum(w) - 1) < 1e-12)]
w <- faces[, which.min(colSums(faces * (sigma %*% faces)))]
risks <- w * c(sigma %*% w)
put("portfolio", "past", past)
put("portfolio", "later", later)
put("portfolio", "weights", data.frame(name = colnames(past), weight = w, risk_share = risks / sum(risks)))
put("portfolio", "returns", data.frame(portfolio_return = c(later %*% w)))

# One principal component is taken out, the lasso is fitted to the rest, and the component is added again.
joint <- scatter(scale(past, scale = FALSE))
leading <- eigen(cov2cor(joint))
standardised <- abs(leading$vectors[, 1]) * sqrt(leading$values[1])
loading <- standardised * sqrt(diag(joint))
whole <- loading %o% loading + solve(peers$precision(joint - loading %o% loading))
put("precision-factors", "returns", past)
put("precision-factors", "precision", named(solve(whole), joint), TRUE)
put("precision-factors", "loadings", data.frame(
  name = colnames(past), factor = 1L, loading, standardised_loading = standardised
))

# The bootstrap and the permutation test around glasso, with draws of their own, so they agree only to about 0.05.
set.seed(2018)
draws <- 10000
upper <- which(upper.tri(diag(6)), arr.ind = TRUE)
network <- function(rows) partial(peers$precision(cov(rows)))[upper]
ends <- data.frame(source = names(train)[upper[, 1]], target = names(train)[upper[, 2]])
rows <- as.matrix(train[1:6])
drawn <- replicate(draws, network(rows[sample(nrow(rows), replace = TRUE), ]))
put("precision-stability", "train", train)
put("precision-stability", "intervals", data.frame(
  ends, weight = network(rows), mean = rowMeans(drawn), sd = apply(drawn, 1, sd),
  lower = apply(drawn, 1, quantile, 0.025, type = 6), upper = apply(drawn, 1, quantile, 0.975, type = 6),
  share_zero = rowMeans(drawn == 0)
))

first <- train$class == "a"
for (side in list(first, !first)) rows[side, ] <- scale(rows[side, ]) * sqrt(sum(side) / (sum(side) - 1))
apart <- function(side) network(rows[side, ]) - network(rows[!side, ])
drawn <- abs(replicate(draws, apart(sample(first))))
share <- function(values, observed) (1 + sum(values >= abs(observed) - 1e-10)) / (draws + 1)
observed <- apart(first)
put("precision-comparison", "train", train)
put("precision-comparison", "edges", data.frame(
  ends, weight_1 = network(rows[first, ]), weight_2 = network(rows[!first, ]), difference = observed,
  p_value = mapply(share, asplit(drawn, 1), observed),
  p_adjusted = sapply(observed, share, values = apply(drawn, 2, max))
))

# Every transform, of prices with a gap and of counts with zeros. The day and the number of the batch stay as they are.
set.seed(1982)
moves <- matrix(rnorm(24, sd = 0.05), 8, dimnames = list(NULL, c("a", "b", "c")))
prices <- round(100 * exp(apply(moves, 2, cumsum)), 2)
prices[4, "b"] <- NA
counts <- matrix(rpois(24, rep(c(0.7, 20, 300), each = 8)), 8, dimnames = dimnames(prices))
beside <- function(x) data.frame(day = tail(paste0("day", 1:8), nrow(x)), x, batch = tail(rep(1:2, 4), nrow(x)))
put("transform", "prices", beside(prices))
put("transform", "counts", beside(counts))
put("transform", "log", beside(log(prices)))
put("transform", "log-ratios", beside(log(counts + 0.5) - rowMeans(log(counts + 0.5))))
put("transform", "log-returns", beside(diff(log(prices))))
put("transform", "returns", beside(prices[-1, ] / prices[-8, ] - 1))
put("transform", "differences", beside(diff(prices)))

# Edges under a hidden factor, given covariates, and between long rating scales.
# Of the first, the true ones are confirmed.
set.seed(2012)
links <- function(s, kept = TRUE) {
  weights <- partial(peers$precision(s))
  at <- which(upper.tri(weights) & weights != 0 & kept, arr.ind = TRUE)
  data.frame(source = colnames(s)[at[, 1]], target = colnames(s)[at[, 2]], weight = weights[at])
}
lags <- abs(outer(1:40, 1:40, "-"))
genes <- round(matrix(rnorm(400 * 40), 400) %*% chol(0.6^lags) + rnorm(400) %o% rnorm(40), 2)
colnames(genes) <- paste0("x", 1:40)
put_plain <- function(workflow, table) put(workflow, "train", lapply(as.data.frame(table), as.character))
put_plain("precision-hidden-factors", genes)
put("precision-hidden-factors", "edges", links(cov(genes), lags == 1))

# The same table with its variables in rows. Neighbourhood selection takes the factor out, and finds the whole chain.
# So does averaging over graphs.
put("neighbourhood", "train", lapply(data.frame(RowID = colnames(genes), t(genes)), as.character))
chain <- data.frame(source = head(colnames(genes), -1), target = tail(colnames(genes), -1))
put("neighbourhood", "edges", chain)
put_plain("precision-posterior", genes)
put("precision-posterior", "edges", chain)

known <- data.frame(age = round(runif(120, 20, 70), 1), site = rep(c("north", "south", "west"), 40))
scores <- round(as.matrix(simulate(120)[1:6]) + model.matrix(~ I(age / 15) + site, known) %*% matrix(rnorm(24), 4), 3)
put_plain("precision-covariates", cbind(known, scores))
put("precision-covariates", "edges", links(cov(residuals(lm(scores ~ age + site, known)))))

answers <- as.data.frame(pmin(pmax(round(2.5 * as.matrix(simulate(300)[1:6]) + 3), 0), 10))
put_plain("precision-ordinal", answers)
put("precision-ordinal", "edges", links(unclass(lavaan::lavCor(answers, ordered = names(answers)))))

# Four linear folds. Each round scores five contiguous folds of its own under both analyses, and calibrates the better.
set.seed(2017)
mixed <- simulate(240)
mixed$class[seq(5, 240, 5)] <- "c"
mixed[mixed$class == "c", 1:6] <- 2 * mixed[mixed$class == "c", 1:6]
log_densities <- function(known, rows, quadratic) {
  centres <- rowsum(as.matrix(known[1:6]), known$class) / c(table(known$class))
  centred <- as.matrix(known[1:6]) - centres[known$class, ]
  sapply(rownames(centres), function(k) {
    omega <- peers$precision(if (quadratic) scatter(centred[known$class == k, ]) else scatter(centred, 3))
    (log(det(omega)) - mahalanobis(rows[1:6], centres[k, ], omega, inverted = TRUE)) / 2
  })
}
calibrated <- function(densities, temperature, sizes) {
  odds <- exp((densities - apply(densities, 1, max)) / temperature)
  joint <- t(sizes * (sizes * t(odds / rowSums(odds)) + 1 / 3) / (sizes + 1))
  joint / rowSums(joint)
}
posterior <- do.call(rbind, lapply(1:4, function(round) {
  held <- ceiling(1:240 / 60) == round
  known <- mixed[!held, ]
  sizes <- c(table(known$class))
  fold <- ave(1:180, known$class, FUN = function(i) (5 * (seq_along(i) - 1)) %/% length(i))
  truth <- outer(known$class, names(sizes), "==")
  targets <- ifelse(truth, sizes[known$class] + 1, 1 / 2) / (sizes[known$class] + 2)
  analyses <- lapply(c(FALSE, TRUE), function(quadratic) {
    densities <- matrix(0, 180, 3)
    for (f in 0:4) densities[fold == f, ] <- log_densities(known[fold != f, ], known[fold == f, ], quadratic)
    temperature <- optimize(function(t) -sum(targets * log(calibrated(densities, t, sizes))), c(0.2, 10))$minimum
    list(
      loss = -mean(log(calibrated(densities, temperature, sizes)[truth])),
      posterior = calibrated(log_densities(known, mixed[held, ], quadratic), temperature, sizes)
    )
  })
  analyses[[which.min(sapply(analyses, `[[`, "loss"))]]$posterior
}))
expected <- data.frame(mixed, posterior, colnames(posterior)[max.col(posterior, "first")])
names(expected)[8:11] <- c(sprintf("P (class=%s)", colnames(posterior)), "Prediction (class)")
put("calibrated-loop", "train", mixed)
put("calibrated-loop", "expected", expected)
