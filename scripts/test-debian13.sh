#!/usr/bin/env bash
# Runs scripts/test.sh on QGIS 3.40 and NumPy 2, in a Debian 13 chroot. Needs root, and about 3 GB
# in $ORERISK_CHROOT, which is kept for the next run. Arguments go to pytest.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
jail=${ORERISK_CHROOT:-/var/tmp/orerisk-debian13}
[ "$(id -u)" = 0 ] || exec sudo ORERISK_CHROOT="$jail" "$0" "$@"

if [ ! -e "$jail/etc/debian_version" ] || [ -d "$jail/debootstrap" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap; }
    debootstrap --variant=minbase trixie "$jail"
fi
# The chroot reaches the network, and trusts certificates, as this machine does.
cp -L /etc/resolv.conf /etc/hosts "$jail/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$jail/etc/host-certificates.crt"
mkdir -p "$jail/src/orerisk" "$jail/src/shared"

# In a mount namespace of their own, the mounts end with the run.
exec unshare --mount bash -euc '
    jail=$1 root=$2
    shift 2
    mount --rbind /proc "$jail/proc"
    mount --rbind /dev "$jail/dev"
    mount --bind "$root" "$jail/src/orerisk"
    [ ! -d "$root/../shared" ] || mount --bind -o ro "$root/../shared" "$jail/src/shared"
    exec chroot "$jail" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin \
        PIP_CERT=/etc/host-certificates.crt ORERISK_VENV=/opt/venv /src/orerisk/scripts/test.sh "$@"
' bash "$jail" "$root" "$@"
