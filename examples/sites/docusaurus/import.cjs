// Node's own `import()`, which the loader of the configuration would turn into `require`.
module.exports = async (name) => (await import(name)).default
