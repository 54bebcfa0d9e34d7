# Prints the CPU seconds of bootnet's draws on one thread: bootnet.R FILE METHOD DRAWS, with METHOD cor or cor_auto.
arguments <- commandArgs(trailingOnly = TRUE)
suppressMessages(library(bootnet))
set.seed(1)
rows <- read.csv(arguments[1])
quietly <- function(work) suppressWarnings(suppressMessages(work))
network <- quietly(estimateNetwork(rows, default = "EBICglasso", corMethod = arguments[2], verbose = FALSE))
seconds <- function(draws) {
  spent <- system.time(quietly(bootnet::bootnet(network, nBoots = draws, nCores = 1, verbose = FALSE)))
  sum(spent[c("user.self", "sys.self")])
}
# The first call loads and compiles code, which would weigh too much in a short run.
invisible(seconds(2))
cat(seconds(as.integer(arguments[3])), "\n")
