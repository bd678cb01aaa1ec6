#!/bin/sh
# Builds the C library and the FMU's binary, with the header, the managed host and the bundled plugins, into one folder that can be
# moved as a whole. Each platform that is named gets a .NET runtime of its own. With none, the library is for this Linux machine,
# and uses the .NET that is installed.
# Needs the .NET SDK and a C compiler (CC, or cc); for win-x64, mingw-w64 (WINDOWS_CC, or x86_64-w64-mingw32-gcc).
set -eu

usage() {
    echo "usage: $0 DIR [linux-x64] [win-x64]" >&2
    exit 2
}

[ $# -ge 1 ] || usage
out=$1
shift
windows_cc=${WINDOWS_CC:-x86_64-w64-mingw32-gcc}
for platform; do
    case $platform in
        linux-x64) [ "$(uname -m)" = x86_64 ] || { echo "$0: linux-x64 must be built on an x64 machine." >&2; exit 1; } ;;
        win-x64) command -v "$windows_cc" >/dev/null || { echo "$0: win-x64 needs $windows_cc. Install mingw-w64." >&2; exit 1; } ;;
        *) usage ;;
    esac
done

here=$(cd "$(dirname "$0")" && pwd)
project=$here/HxPlugins.Native.csproj
mkdir -p "$out/fmu"
out=$(cd "$out" && pwd)
dotnet publish "$project" -c Release -o "$out"
cp "$here/hxplugins.h" "$here/../../LICENSE" "$here/../../THIRD-PARTY-NOTICES.txt" "$out"

# The SDK ships nethost, which finds the installed runtime, along with the hosting headers.
packs=$(dotnet msbuild "$project" -getProperty:NetCoreTargetingPackRoot)
nethost=$(find "$packs"/Microsoft.NETCore.App.Host.* -name libnethost.a | sort -V | tail -n 1)
if [ -z "$nethost" ]; then
    echo "$0: there is no libnethost.a under $packs. Install the .NET SDK's apphost pack." >&2
    exit 1
fi

compile() {
    compiler=$1
    shift
    "$compiler" -std=c11 -O2 -Wall -Wextra -shared -isystem "$(dirname "$nethost")" "$here/runtime.c" "$@"
}

for_linux() {
    if [ "$platform" = linux-x64 ]; then
        # The runtime needs only glibc 2.27, where these functions are in libraries of their own.
        set -- "$@" "$here/old_glibc.c" -Wl,--wrap=dladdr,--wrap=dlclose,--wrap=dlerror,--wrap=dlopen,--wrap=dlsym,--wrap=pthread_sigmask \
            -Wl,--push-state,--no-as-needed -l:libdl.so.2 -l:libpthread.so.0 -Wl,--pop-state
    fi

    compile "${CC:-cc}" -fPIC -pthread -fvisibility=hidden "$here/platform_linux.c" "$@" "$nethost" -Wl,--exclude-libs,ALL -lstdc++ -ldl -lm
}

for_windows() {
    compile "$windows_cc" -static -s "$here/platform_windows.c" "$@"
}

# The units of one build share their managed code in a process, and know it by this name. Their binaries can be unloaded.
# The C library cannot, since its handles and its threads' messages must outlive a dlclose.
unit=-DUNIT_BUILD=\"HxPlugins.Unit$(cat "$out"/HxPlugins.?*.dll "$out"/*.deps.json | cksum | tr ' ' _)\"

for platform in ${*:-installed}; do
    if [ "$platform" = win-x64 ]; then
        for_windows "$here/hxplugins.c" -Wl,--output-def,"$out/hxplugins.def" -o "$out/hxplugins.dll"
        for_windows "$unit" "$here"/fmu/*.c -o "$out/fmu/win-x64.dll"
    else
        for_linux "$here/hxplugins.c" -Wl,-soname,libhxplugins.so,-z,nodelete -o "$out/libhxplugins.so"
        for_linux "$unit" "$here"/fmu/*.c -o "$out/fmu/linux-x64.so"
    fi

    if [ "$platform" != installed ]; then
        rm -rf "$out/dotnet/$platform"
        dotnet msbuild "$here/Runtime/Runtime.proj" -restore -v:q -t:CopyRuntime -p:Rid="$platform" -p:Root="$out/dotnet/$platform"
    fi
done
