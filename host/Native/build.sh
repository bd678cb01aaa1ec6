#!/bin/sh
# Builds the C library, with its header, the managed host and the bundled plugins, into one folder that can be moved as a whole.
# Needs the .NET SDK and a C compiler (CC, or cc).
set -eu

if [ $# -ne 1 ]; then
    echo "usage: $0 DIR" >&2
    exit 2
fi

here=$(dirname "$0")
project=$here/HxPlugins.Native.csproj
dotnet publish "$project" -c Release -o "$1"

# The SDK ships nethost, which finds the installed runtime, along with the hosting headers.
packs=$(dotnet msbuild "$project" -getProperty:NetCoreTargetingPackRoot)
nethost=$(find "$packs"/Microsoft.NETCore.App.Host.* -name libnethost.a | sort -V | tail -n 1)
if [ -z "$nethost" ]; then
    echo "$0: there is no libnethost.a under $packs. Install the .NET SDK's apphost pack." >&2
    exit 1
fi

# .NET cannot be stopped once it has started, so the library must outlive a dlclose.
"${CC:-cc}" -std=c11 -O2 -Wall -Wextra -fPIC -shared -pthread -isystem "$(dirname "$nethost")" "$here/hxplugins.c" "$nethost" \
    -Wl,-soname,libhxplugins.so -Wl,--exclude-libs,ALL -Wl,-z,nodelete -lstdc++ -ldl -lm -o "$1/libhxplugins.so"
cp "$here/hxplugins.h" "$1"
