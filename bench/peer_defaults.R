# Runs an R peer with its own defaults on the complete rows of a CSV file, and prints its edges: PEER FILE
arguments <- commandArgs(trailingOnly = TRUE)
x <- as.matrix(na.omit(Filter(is.numeric, read.csv(arguments[2]))))
graph <- switch(arguments[1],
  huge = {
    path <- huge::huge(x, method = "glasso", verbose = FALSE)
    huge::huge.select(path, criterion = "stars", verbose = FALSE)$refit
  },
  `huge-neighbourhoods` = huge::huge.select(huge::huge(x, verbose = FALSE), verbose = FALSE)$refit,
  qgraph = qgraph::EBICglasso(cor(x), nrow(x))
)
cat(sum(as.matrix(graph)[upper.tri(graph)] != 0), "\n")
