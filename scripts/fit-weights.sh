#!/usr/bin/env bash
# Fits the shipped weights. Usage: npm run weights -- DATA_FOLDER (see docs/evaluation.md)
set -euo pipefail
data=$(realpath "${1:?name the folder that holds news/ and pud/}")
cd "$(dirname "$0")/.."

# Several parses of one text share its importance.
arabic=()
add() { arabic+=("$data/$1.conllu" --align "$data/$1.align" --importance "$2"); }
for version in v1 v2; do add "news/gold.$version" 1; done
for parser in stanford hit udpipe; do add "news/parsed.$parser" 0.4; done
for parser in gold stanford udpipe crossval; do
  add "pud/ar.$parser" 0.35
  arabic+=(--translated "$data/pud/ar.$parser.conllu")
done

fit() { node dist/cli/main.js learn weights --grammar "$1" --output "grammars/$1.weights.json" "${@:2}"; }

npm run --silent build
fit ar-en "${arabic[@]}"
fit ar-en-subject "${arabic[@]}"
fit en-ar "$data/pud/en.gold.conllu" --align "$data/pud/en.gold.align"
npm run --silent build
