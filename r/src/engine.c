/* The C interface, compiled into the package's own library, which lies in libs or on Windows in libs/x64. */
#ifdef _WIN32
#define ENGINE_FOLDER "/../../engine"
#else
#define ENGINE_FOLDER "/../engine"
#endif
#include <loader.c>
