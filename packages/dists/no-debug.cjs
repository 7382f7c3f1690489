// Stands in for the `debug` package in stdlib, which would otherwise require Node's tty from an ES module.
module.exports = () => () => {};
