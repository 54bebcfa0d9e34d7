# Simulates chain.csv, into the current folder.
set.seed(1)
columns <- 30
rows <- 100

# Each column follows the one before it. So all are correlated, but only neighbours are linked directly: 29 edges.
x <- matrix(rnorm(rows * columns), rows, dimnames = list(NULL, paste0("x", seq_len(columns))))
for (column in 2:columns) x[, column] <- 0.5 * x[, column - 1] + sqrt(0.75) * x[, column]

write.csv(round(x, 2), "chain.csv", row.names = FALSE, quote = FALSE)
