"""The structures of auditory.h, field for field."""

from ctypes import (
    CFUNCTYPE, POINTER, Structure, c_char_p, c_double, c_int, c_int64, c_void_p,
)

INTERFACE_VERSION = 1
OK, BAD_INPUT, STOPPED, FAILED = range(4)

ShouldStop = CFUNCTYPE(c_int, c_void_p)


class Request(Structure):
    _fields_ = [
        ("function", c_char_p),
        ("option_count", c_int64),
        ("option_names", POINTER(c_char_p)),
        ("option_values", POINTER(c_char_p)),
        ("samples", c_void_p),
        ("frames", c_int64),
        ("channels", c_int64),
        ("frame_stride", c_int64),
        ("channel_stride", c_int64),
        ("rate_hz", c_double),
        ("should_stop", ShouldStop),
        ("context", c_void_p),
    ]


class Column(Structure):
    _fields_ = [
        ("name", c_char_p),
        ("length", c_int64),
        ("numbers", c_void_p),
        ("texts", POINTER(c_char_p)),
    ]


class Result(Structure):
    _fields_ = [
        ("error", c_char_p),
        ("warning_count", c_int64),
        ("warnings", POINTER(c_char_p)),
        ("column_count", c_int64),
        ("columns", POINTER(Column)),
        ("matrix", c_void_p),
        ("matrix_rows", c_int64),
        ("matrix_columns", c_int64),
        ("matrix_rate_hz", c_double),
        ("column_kinds", c_char_p),
    ]
