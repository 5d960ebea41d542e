#!/bin/sh
# Double-click this file to open Redd's workbench in your browser. Your files are kept in the folder
# "Redd workbench" in your home folder. Any arguments are passed to `redd app`.
set -u
unset CDPATH

here=$(cd -P -- "$(dirname -- "$0")" && pwd) || exit 1
folder="$HOME/Redd workbench"

# A Linux file manager may give a script no window, in which to read its messages or to stop it.
if [ ! -t 0 ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  for terminal in 'gnome-terminal --' 'ptyxis --' 'konsole -e' 'xfce4-terminal -x' \
    'x-terminal-emulator -e' 'xterm -e'; do
    if command -v "${terminal% *}" >/dev/null; then
      exec "${terminal% *}" "${terminal#* }" "$here/$(basename -- "$0")" "$@"
    fi
  done
fi

if [ -f "$here/redd" ]; then
  echo "Starting Redd's workbench. Close this window to stop it."
  mkdir -p "$folder" && cd "$folder" && sh "$here/redd" app "$@" && exit
else
  echo "Unpack the whole archive, and keep this file in Redd's folder." >&2
fi
printf 'Press Enter to close this window. '
read -r _
exit 1
