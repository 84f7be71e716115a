#include "system/files.hpp"

#include <io.h>

#include <cerrno>
#include <cstdlib>

#include "command.hpp"

namespace irg {

namespace fs = std::filesystem;

OpenFile openFile(const fs::path& path, const std::string& mode) {
    return OpenFile(::_wfopen(path.c_str(), wide(mode + "bN").c_str()));
}

std::shared_ptr<const char> mapFile(std::FILE* file, std::size_t size) {
    const Handle mapping(
        ::CreateFileMappingW(handleOf(file), nullptr, PAGE_READONLY, 0, 0, nullptr));
    void* const start =
        mapping ? ::MapViewOfFile(mapping.get(), FILE_MAP_READ, 0, 0, size) : nullptr;
    if (start == nullptr) {
        errno = ENOMEM;
        return nullptr;
    }
    return {static_cast<char*>(start), ::UnmapViewOfFile};
}

bool mayWrite(const fs::path& path) {
    std::error_code ignored;
    // On a folder, the read-only mark means something else.
    return ::_waccess(path.c_str(), fs::is_directory(path, ignored) ? F_OK : W_OK) == 0;
}

void lockFile(std::FILE* file) {
    OVERLAPPED start{};
    ::LockFileEx(handleOf(file), LOCKFILE_EXCLUSIVE_LOCK, 0, 1, 0, &start);
}

fs::path programFile() {
    std::wstring name(32768, L'\0');
    name.resize(::GetModuleFileNameW(nullptr, name.data(), static_cast<DWORD>(name.size())));
    return name;
}

fs::path homeFolder() {
    const wchar_t* const home = ::_wgetenv(L"USERPROFILE");
    return home != nullptr ? home : L"";
}

std::vector<fs::path> fontFolders() {
    const wchar_t* const msys = ::_wgetenv(L"MINGW_PREFIX");
    return {programFile().parent_path().parent_path() / "share/irg-labs/fonts",
            fs::path(msys != nullptr ? msys : L"C:/msys64/ucrt64") / "share/fonts/TTF"};
}

}  // namespace irg
