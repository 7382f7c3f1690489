# Writes the example data from R's MASS package. Run it in this folder: Rscript export.R
pima <- rbind(MASS::Pima.tr, MASS::Pima.te)
names(pima)[names(pima) == "type"] <- "diabetes"
write.csv(pima, "pima.csv", row.names = FALSE, quote = FALSE)
write.csv(data.frame(velocity = MASS::galaxies), "galaxies.csv", row.names = FALSE, quote = FALSE)
write.csv(MASS::Cushings, "cushings.csv", row.names = FALSE, quote = FALSE)

# And from R's sn package.
data(ais, wines, frontier, package = "sn")
write.csv(ais[c("sex", "BMI", "LBM", "Fe")], "athletes.csv", row.names = FALSE, quote = FALSE)
grignolino <- wines[wines$wine == "Grignolino", c("chloride", "glycerol", "magnesium")]
write.csv(grignolino, "grignolino.csv", row.names = FALSE, quote = FALSE)
write.csv(data.frame(y = frontier), "frontier.csv", row.names = FALSE, quote = FALSE)
