# Prints lavaan's CPU seconds for the polychoric matrix of a file, the first time and at the median, and the matrix.
rows <- read.csv(commandArgs(trailingOnly = TRUE)[1])
suppressMessages(library(lavaan))
seconds <- numeric(3)
for (run in seq_along(seconds)) {
  spent <- system.time(correlations <- lavCor(rows, ordered = names(rows)))
  seconds[run] <- spent[["user.self"]] + spent[["sys.self"]]
}
cat(format(c(seconds[1], median(seconds), correlations), digits = 12))
