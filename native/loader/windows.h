/* What loader.c needs of Windows. posix.h has the same names. */
#define WIN32_LEAN_AND_MEAN
#include <wchar.h>
#include <windows.h>

typedef wchar_t path_char;
#define PATH_TEXT(text) L"" text
#define PATH_FORMAT "%ls"
#define HOST_LIBRARY "hostfxr.dll"

static path_char folder[PATH_LENGTH];
static SRWLOCK gate = SRWLOCK_INIT;
static int has_runtime;

/* Nothing forks. */
static const int inherited_runtimes = 0;
#define save_handlers()
#define restore_handlers()

/* A runtime cannot be unloaded, so neither may the library that knows of it. */
static void find_folder(void)
{
    HMODULE library;
    if (!GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, folder, &library))
        return;
    if (GetModuleFileNameW(library, folder, PATH_LENGTH))
        *wcsrchr(folder, L'\\') = L'\0';
}

static void enter_gate(void)
{
    AcquireSRWLockExclusive(&gate);
    if (!*folder)
        find_folder();
}

static void leave_gate(void)
{
    ReleaseSRWLockExclusive(&gate);
}

static void path_of(const path_char *name, path_char path[LINE_LENGTH])
{
    path_char joined[LINE_LENGTH];
    swprintf(joined, LINE_LENGTH, L"%ls" ENGINE_FOLDER "/%ls", folder, name);
    GetFullPathNameW(joined, LINE_LENGTH, path, NULL);
}

static int exists(const path_char *path)
{
    return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES;
}

/* The library stays loaded. */
static void *load_symbol(const path_char *library_path, const char *name, char error[LINE_LENGTH])
{
    HMODULE library = LoadLibraryW(library_path);
    void *symbol = library ? (void *)GetProcAddress(library, name) : NULL;
    if (!symbol)
        snprintf(error, LINE_LENGTH, "the engine did not load: Windows error %lu", GetLastError());
    return symbol;
}

static void *allocate_zeroed(size_t bytes)
{
    return LocalAlloc(LPTR, bytes);
}

static void release(void *block)
{
    LocalFree(block);
}
