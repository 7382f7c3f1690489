# Writes the example data from R's MASS package. Run it in this folder: Rscript export.R
pima <- rbind(MASS::Pima.tr, MASS::Pima.te)
names(pima)[names(pima) == "type"] <- "diabetes"
write.csv(pima, "pima.csv", row.names = FALSE, quote = FALSE)
write.csv(data.frame(velocity = MASS::galaxies), "galaxies.csv", row.names = FALSE, quote = FALSE)
write.csv(MASS::Cushings, "cushings.csv", row.names = FALSE, quote = FALSE)
