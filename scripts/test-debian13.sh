#!/usr/bin/env bash
# Runs scripts/test.sh on NumPy 2, in a Debian 13 chroot: with QGIS 3.44 from the backports, or with
# Debian's own 3.40 if ORERISK_QGIS=3.40. Needs root, and about 3 GB in $ORERISK_CHROOT, which is
# kept for the next run. Arguments go to pytest.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
version=${ORERISK_QGIS:-3.44}
jail=${ORERISK_CHROOT:-/var/tmp/orerisk-qgis-$version}
case $version in
    3.44) suite=trixie-backports ;;
    3.40) suite=trixie ;;
    *) echo "ORERISK_QGIS is 3.44 or 3.40, not $version." >&2 && exit 2 ;;
esac
[ "$(id -u)" = 0 ] || exec sudo ORERISK_QGIS="$version" ORERISK_CHROOT="$jail" "$0" "$@"

if [ ! -e "$jail/etc/debian_version" ] || [ -d "$jail/debootstrap" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq && apt-get install -y -qq debootstrap; }
    debootstrap --variant=minbase trixie "$jail"
fi
if [ "$suite" != trixie ]; then
    # From the mirror that debootstrap chose.
    sed -n "s/ trixie / $suite /p" "$jail/etc/apt/sources.list" >"$jail/etc/apt/sources.list.d/backports.list"
    printf 'Package: src:qgis\nPin: release n=%s\nPin-Priority: 600\n' "$suite" >"$jail/etc/apt/preferences.d/qgis"
fi
# The chroot reaches the network, and trusts certificates, as this machine does.
cp -L /etc/resolv.conf /etc/hosts "$jail/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$jail/etc/host-certificates.crt"
mkdir -p "$jail/src/orerisk" "$jail/src/shared"

# In a mount namespace of their own, the mounts end with the run.
exec unshare --mount bash -euc '
    jail=$1 root=$2 version=$3
    shift 3
    mount --rbind /proc "$jail/proc"
    mount --rbind /dev "$jail/dev"
    mount --bind "$root" "$jail/src/orerisk"
    [ ! -d "$root/../shared" ] || mount --bind -o ro "$root/../shared" "$jail/src/shared"
    inside=(chroot "$jail" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin
        PIP_CERT=/etc/host-certificates.crt ORERISK_VENV=/opt/venv ORERISK_QGIS="$version")
    "${inside[@]}" bash -c "source /src/orerisk/scripts/setup.sh && need_packages iproute2"
    # Once all is installed there is no network but loopback, which the cluster tests use.
    exec unshare --net "${inside[@]}" bash -c "ip link set lo up && exec \"\$@\"" - \
        /src/orerisk/scripts/test.sh "$@"
' bash "$jail" "$root" "$version" "$@"
