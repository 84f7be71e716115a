// Starting a program: Windows takes its command as one line of UTF-16.
#pragma once

#include <io.h>
#include <windows.h>

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace irg {

struct CloseWithWindows {
    void operator()(HANDLE handle) const { ::CloseHandle(handle); }
};
using Handle = std::unique_ptr<void, CloseWithWindows>;

inline HANDLE handleOf(std::FILE* stream) {
    return reinterpret_cast<HANDLE>(::_get_osfhandle(::_fileno(stream)));
}

inline std::wstring wide(const std::string& utf8) {
    return std::filesystem::path(utf8).wstring();
}

/// Each argument in quotes. A backslash is special only before a quote, where it is doubled.
inline std::wstring commandLineOf(const std::vector<std::string>& command) {
    std::string line;
    for (const std::string& argument : command) {
        line += line.empty() ? "\"" : " \"";
        std::size_t backslashes = 0;
        for (const char character : argument) {
            line.append(character == '"' ? backslashes + 1 : 0, '\\');
            backslashes = character == '\\' ? backslashes + 1 : 0;
            line += character;
        }
        line.append(backslashes, '\\') += '"';
    }
    return wide(line);
}

inline std::error_code lastError() {
    return {static_cast<int>(::GetLastError()), std::system_category()};
}

}  // namespace irg
