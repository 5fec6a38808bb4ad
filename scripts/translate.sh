#!/usr/bin/env bash
# Brings i18n/*.ts up to date with the source, and compiles them. Fill in the unfinished
# messages with Qt Linguist, then run this again.
source "$(dirname "$0")/setup.sh"
need_packages qttools5-dev-tools
"$python" "$root/tests/messages.py"
/usr/lib/qt5/bin/lrelease -nounfinished "$root"/i18n/*.ts
