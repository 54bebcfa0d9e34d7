# Prints the edges that qgraph's EBICglasso and huge's StARS choose for each CSV file, as FILE,PEER,I-J I-J
print_edges <- function(file, peer, graph) {
  pairs <- which(as.matrix(graph) != 0 & upper.tri(graph), arr.ind = TRUE) - 1
  edges <- paste(pairs[, 1], pairs[, 2], sep = "-", collapse = " ")
  cat(tools::file_path_sans_ext(basename(file)), ",", peer, ",", edges, "\n", sep = "")
}

set.seed(1)
for (file in commandArgs(trailingOnly = TRUE)) {
  x <- as.matrix(read.csv(file))
  # Without checkPD = FALSE, qgraph refuses a table with more columns than rows.
  print_edges(file, "qgraph", suppressMessages(suppressWarnings(qgraph::EBICglasso(cor(x), nrow(x), checkPD = FALSE))))
  path <- huge::huge(x, method = "glasso", verbose = FALSE)
  print_edges(file, "huge", huge::huge.select(path, criterion = "stars", verbose = FALSE)$refit)
}
