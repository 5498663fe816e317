# Run with: lastbit verify --config lastbit.yaml
# A suite takes the options of "lastbit verify --help", in camelCase. Paths are relative to this file.

baseline: lastbit-baseline.json
report: lastbit-reports/junit.xml

suites:
  - name: Björck–Pereyra
    family: vandermonde
    problem: solve
    module: bjorck-pereyra.mjs # or a .ts, .py or .m file, with `call` to say what to run
    maxOrder: 12
    # ranges: { nodes: "(0, 1)" }
    # tolerance: 1e-14
