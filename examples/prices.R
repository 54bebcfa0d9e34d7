# Simulates prices.csv, into the current folder. No such assets were traded.
set.seed(1)
sectors <- 4
size <- 10
days <- 250
assets <- paste0(rep(LETTERS[seq_len(sectors)], each = size), seq_len(size))

# A day's log return is the market's times the asset's beta, plus its sector's, plus noise of the asset's own size.
market <- outer(rnorm(days, sd = 0.01), runif(length(assets), 0.5, 1.5))
sector <- matrix(rnorm(days * sectors, sd = 0.005), days)[, rep(seq_len(sectors), each = size)]
own <- matrix(rnorm(days * length(assets)), days) %*% diag(runif(length(assets), 0.008, 0.02))
prices <- 100 * exp(apply(rbind(0, market + sector + own), 2, cumsum))
colnames(prices) <- assets

write.csv(round(prices, 2), "prices.csv", row.names = FALSE, quote = FALSE)
