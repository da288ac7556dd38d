#!/usr/bin/env bash
# Fits the shipped weights. Usage: npm run weights -- PUD_FOLDER (see docs/evaluation.md)
set -euo pipefail
pud=$(realpath "${1:?name the folder with the parsed and aligned PUD files}")
cd "$(dirname "$0")/.."

arabic=(--gold "$pud/ar.gold.conllu")
for parser in gold stanford udpipe crossval; do
  arabic+=("$pud/ar.$parser.conllu" --align "$pud/ar.$parser.align")
done

fit() { node dist/cli/main.js learn weights --grammar "$1" --output "grammars/$1.weights.json" "${@:2}"; }

npm run --silent build
fit ar-en "${arabic[@]}"
fit ar-en-subject "${arabic[@]}"
fit en-ar "$pud/en.gold.conllu" --align "$pud/en.gold.align"
npm run --silent build
