# SPDX-License-Identifier: GPL-2.0
"""libvterm, as a second opinion on what a stream means."""

import ctypes
import unicodedata
from ctypes import POINTER, c_char_p, c_int, c_size_t, c_void_p


class Position(ctypes.Structure):
    _fields_ = [("row", c_int), ("column", c_int)]


class Rectangle(ctypes.Structure):
    _fields_ = [(name, c_int) for name in ("top", "bottom", "left", "right")]


lib = ctypes.CDLL("libvterm.so.0")
for name, result, arguments in [
        ("new", c_void_p, [c_int, c_int]),
        ("free", None, [c_void_p]),
        ("set_utf8", None, [c_void_p, c_int]),
        ("obtain_screen", c_void_p, [c_void_p]),
        ("obtain_state", c_void_p, [c_void_p]),
        ("screen_enable_altscreen", None, [c_void_p, c_int]),
        ("screen_reset", None, [c_void_p, c_int]),
        ("input_write", c_size_t, [c_void_p, c_char_p, c_size_t]),
        ("state_get_cursorpos", None, [c_void_p, POINTER(Position)]),
        ("screen_get_text", c_size_t, [c_void_p, c_char_p, c_size_t, Rectangle])]:
    function = getattr(lib, f"vterm_{name}")
    function.restype, function.argtypes = result, arguments


class Terminal:
    """A terminal behind a tty, which sends LF as CR LF."""

    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = columns, rows
        self.handle = lib.vterm_new(rows, columns)
        lib.vterm_set_utf8(self.handle, 1)
        self.screen = lib.vterm_obtain_screen(self.handle)
        self.state = lib.vterm_obtain_state(self.handle)
        lib.vterm_screen_enable_altscreen(self.screen, 1)
        lib.vterm_screen_reset(self.screen, 1)

    def __del__(self) -> None:
        lib.vterm_free(self.handle)

    def write(self, text: str) -> None:
        data = text.replace("\n", "\r\n").encode()
        lib.vterm_input_write(self.handle, data, len(data))

    def cursor(self) -> tuple[int, int]:
        position = Position()
        lib.vterm_state_get_cursorpos(self.state, position)
        return position.row, position.column

    def row(self, number: int) -> str:
        buffer = ctypes.create_string_buffer(4096)
        lib.vterm_screen_get_text(self.screen, buffer, len(buffer) - 1,
                                  Rectangle(number, number + 1, 0, self.columns))
        return unicodedata.normalize("NFC", buffer.value.decode()).ljust(self.columns)

    def text(self) -> list[str]:
        return [self.row(number) for number in range(self.rows)]
