# Prints the one matrix of an RData file.
file <- commandArgs(trailingOnly = TRUE)[1]
write.table(get(load(file)), row.names = FALSE, col.names = FALSE)
