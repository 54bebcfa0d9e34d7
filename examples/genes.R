# Simulates the data inside genes.knwf, into the current folder. No tissue was measured.
set.seed(3)
pathways <- 8
size <- 10
samples <- 200
genes <- paste0(rep(LETTERS[seq_len(pathways)], each = size), seq_len(size))

# In each pathway a gene drives the two that follow it in a binary tree. That makes 72 direct links.
expression <- matrix(rnorm(length(genes) * samples), length(genes))
for (gene in seq_along(genes)) {
  place <- (gene - 1) %% size + 1
  if (place > 1) {
    driver <- gene - place + place %/% 2
    expression[gene, ] <- expression[gene, ] + sample(c(-0.6, 0.6), 1, prob = c(1, 3)) * expression[driver, ]
  }
}

# Three causes that the table does not name, such as batches or the mixture of cells, move all genes.
expression <- 8 + expression + matrix(rnorm(length(genes) * 3, sd = 0.7), ncol = 3) %*% matrix(rnorm(3 * samples), 3)
colnames(expression) <- paste0("sample", seq_len(samples))

write.csv(data.frame(gene = genes, round(expression, 2)), "expression.csv", row.names = FALSE, quote = FALSE)
write.csv(
  data.frame(name = genes, pathway = paste("pathway", substr(genes, 1, 1))), "pathways.csv",
  row.names = FALSE, quote = FALSE
)
