#!/usr/bin/env bash
# Installs the package as a user does, in an empty folder outside the checkout, and uses it there.
# Usage: scripts/test-package.sh [--git]    (--git installs the last commit, in place of the tarball)
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

if [ "${1:-}" = --git ]; then
  package="git+file://$root#$(git -C "$root" rev-parse HEAD)"
else
  package="$work/$(cd "$root" && npm pack --silent --pack-destination "$work" | tail -n 1)"
  if tar -tzf "$package" | grep -Ev '^package/(dist/|assets/|docs/|fixtures/(scenarios|sites/demo|themes/starter)/|package\.json$|(README|CONTRIBUTING|SECURITY)\.md$|LICENSE$)'; then
    echo 'The package holds the files above, which it should not ship.' >&2
    exit 1
  fi
fi

mkdir "$work/user" && cd "$work/user"
echo '{ "private": true }' > package.json
npm install --engine-strict --no-audit --no-fund --loglevel=error "$package"

npx --no-install planchette init t
test -f t/.gitignore -a -f t/.github/workflows/theme.yml
(cd t && npm install --no-audit --no-fund --loglevel=error && npm run snapshot && npm test)
npx --no-install planchette build t --out o
grep -q 'home-template' o/index.html
npx --no-install planchette render t /content/images/scenarios/market.jpg --scenario longform > market.jpg

use='createSite({ theme: "t" }).then((site) => site.render("/")).then(({ status }) => process.exit(status === 200 ? 0 : 1))'
node -e "const { createSite } = require('planchette'); $use"
node --input-type=module -e "import { createSite } from 'planchette'; $use"

npm install --no-audit --no-fund --loglevel=error @types/express@5
cp "$root/scripts/package/consumer.ts" consumer.cts
cp "$root/scripts/package/consumer.ts" consumer.mts
"$root/node_modules/.bin/tsc" --noEmit --strict --module nodenext --target es2022 consumer.cts consumer.mts
echo 'The installed package works.'
