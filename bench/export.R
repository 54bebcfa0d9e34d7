# Writes the benchmark data sets from Debian's R packages as CSV files into the folder given.
folder <- commandArgs(trailingOnly = TRUE)[1]

save_table <- function(table, name) {
  write.csv(table, file.path(folder, paste0(name, ".csv")), row.names = FALSE)
}

load_set <- function(name, package) {
  holder <- new.env()
  data(list = name, package = package, envir = holder)
  holder
}

prices <- load_set("stockdata", "huge")$stockdata
returns <- diff(log(prices$data))
colnames(returns) <- prices$info[, 1]
save_table(returns, "stocks")

leukaemia <- load_set("golub", "multtest")
genes <- t(leukaemia$golub)
colnames(genes) <- leukaemia$golub.gnames[, 3]
save_table(data.frame(class = c("ALL", "AML")[leukaemia$golub.cl + 1], genes, check.names = FALSE), "golub")

suppressMessages(library(Biobase))
patients <- load_set("ALL", "ALL")$ALL
save_table(data.frame(class = patients$mol.biol, t(exprs(patients)), check.names = FALSE), "all")

save_table(load_set("bfi", "psych")$bfi[, 1:25], "bfi")

save_table(load_set("Ionosphere", "mlbench")$Ionosphere, "ionosphere")
save_table(load_set("Vehicle", "mlbench")$Vehicle, "vehicle")
