#include "folder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "cli/option.hpp"
#include "files/data_path.hpp"
#include "files/file_bytes.hpp"
#include "files/this_program.hpp"
#include "files/whole_file.hpp"
#include "system/files.hpp"
#include "text/encoding.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

#include "exercise.hpp"
#include "kit.hpp"
#include "prose.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

constexpr int format = 1;
constexpr const char* marker = "irg-learn.txt";

/// While the result lives, no other irg_learn changes the folder's files.
irg::OpenFile lock(const fs::path& root) {
    std::error_code failure;
    fs::create_directories(root / ".irg", failure);
    irg::OpenFile file = irg::openFile(root / ".irg/lock", "a");
    if (!file) {
        throw irg::FileError(
            root, "cannot write in this folder" + (failure ? ": " + failure.message() : ""));
    }
    irg::lockFile(file.get());
    return file;
}

/// The text in the encoding of the model, with its byte-order mark.
std::string encodedAs(std::string_view model, std::string_view text) {
    const irg::Encoding encoding = irg::detectEncoding(model);
    if (encoding == irg::Encoding::Utf8) {
        return fmt::format("{}{}", model.starts_with("\uFEFF") ? "\uFEFF" : "", text);
    }
    std::string bytes(
        model.starts_with("\xFF\xFE") || model.starts_with("\xFE\xFF") ? model.substr(0, 2) : "");
    const auto add = [&](char32_t unit) {
        const std::array halves{static_cast<char>(unit >> 8), static_cast<char>(unit)};
        const bool isBig = encoding == irg::Encoding::Utf16BigEndian;
        bytes += {halves[isBig ? 0 : 1], halves[isBig ? 1 : 0]};
    };
    for (; !text.empty(); text.remove_prefix(irg::firstCharacter(text).length)) {
        const char32_t code = irg::firstCharacter(text).code;
        if (code > 0xFFFF) {
            add(0xD800 + ((code - 0x10000) >> 10));
        }
        add(code > 0xFFFF ? 0xDC00 + (code & 0x3FF) : code);
    }
    return bytes;
}

}  // namespace

void update(const fs::path& file, std::string_view text) {
    if (!fs::exists(file) || irg::readFileBytes(file).bytes != text) {
        fs::create_directories(file.parent_path());
        irg::writeWholeFile(file, {text});
    }
}

void Folder::requireKnownFormat(const fs::path& root) {
    const irg::TextFile file = irg::TextFile::read(root / marker);
    const auto line = file.lines("the format of a folder").next();
    std::string_view rest = line ? line->text : "";
    if (!line || irg::takeWord(rest) != "format") {
        file.fail("expected the line 'format 1'");
    }
    if (irg::readInteger(irg::trim(rest), line->where, "the format", {1, 1'000'000}) > format) {
        line->fail("a later release of IRG Labs made this folder; please install that one");
    }
}

int Folder::init(const fs::path& root) {
    if (fs::exists(root / marker)) {
        requireKnownFormat(root);
    }
    irg::OpenFile locked = lock(root);
    int added = 0;
    const auto add = [&](const fs::path& name, const std::string& text) {
        if (!fs::exists(fs::symlink_status(root / name))) {
            update(root / name, text);
            ++added;
        }
    };
    const fs::path guides = irg::dataPath("learn/guides");
    for (const fs::path& file : fs::recursive_directory_iterator(guides)) {
        if (fs::is_regular_file(file)) {
            add(file.lexically_relative(guides), std::string(irg::readFileBytes(file).bytes));
        }
    }
    for (const fs::path& file : fs::directory_iterator(irg::dataPath("learn/folder"))) {
        const std::string name = file.filename().string();
        add(name.starts_with("git") ? "." + name : name, textOf(file));
    }
    update(root / "irg_learn", textOf(root / "irg_learn"));  // Git may have changed its line ends
    std::error_code failure;
    fs::permissions(root / "irg_learn", fs::perms::owner_exec, fs::perm_options::add, failure);
    for (const Week& week : course()) {
        for (const Task* task : week.files()) {
            for (const std::string& file : task->files()) {
                add(file, exerciseOf(week, file));
            }
        }
    }
    locked.reset();
    around(root);
    return added;
}

Folder Folder::around(const fs::path& place) {
    for (fs::path root = fs::canonical(place);; root = root.parent_path()) {
        if (fs::exists(root / marker)) {
            requireKnownFormat(root);
            return Folder(root);
        }
        if (root == root.parent_path()) {
            throw irg::UsageError(
                "this is not a folder of exercises. Go to yours, or make one: irg_learn init DIR");
        }
    }
}

Folder::Folder(fs::path root) : root_(std::move(root)) {
    const irg::OpenFile locked = lock(root_);
    update(root_ / ".irg/program", irg::thisProgram().string() + "\n");
    copyHeaders();
    linkData();
    if (Kit::isInstalled()) {
        update(root_ / ".irg/kit.cmake", Kit(root_).asCMake());
    }
}

void Folder::copyHeaders() const {
    const fs::path source = irg::dataPath("learn/source");
    std::vector<std::string> copies;
    for (const fs::path& file : fs::recursive_directory_iterator(
             source, fs::directory_options::follow_directory_symlink)) {
        if (file.extension() == ".hpp" && fs::exists(file)) {
            const fs::path name = "headers" / file.lexically_relative(source);
            const std::string text = textOf(file);
            if (fs::exists(root_ / name) && textOf(root_ / name) != text) {
                copies.push_back(keepCopy(name));
            }
            update(root_ / name, text);
        }
    }
    if (!copies.empty()) {
        say(fmt::format("headers/ is now as in this release. What it held is in {}.",
                        copies.size() == 1 ? copies[0] : "kept/headers"),
            "", stderr);
    }
}

/// A program in .irg/bin looks for the shipped files in .irg/share.
void Folder::linkData() const {
    for (const char* name : {"models", "questions", "fonts"}) {
        const fs::path shipped = irg::dataPath(name);
        const fs::path link = root_ / ".irg/share/irg-labs" / name;
        std::error_code failure;
        if (!fs::exists(shipped) || fs::equivalent(shipped, link, failure)) {
            continue;
        }
        fs::create_directories(link.parent_path());
        fs::remove(link, failure);
        fs::create_directory_symlink(shipped, link, failure);
        if (failure) {  // Windows lets few users make links
            fs::copy(shipped, link, fs::copy_options::recursive | fs::copy_options::skip_existing);
        }
    }
}

std::string Folder::keepCopy(const fs::path& file) const {
    const fs::path copy = irg::unusedPath(root_ / "kept" / file);
    update(copy, irg::readFileBytes(root_ / file).bytes);
    return copy.lexically_relative(root_).generic_string();
}

std::vector<const Task*> Folder::tasksOf(const Week& week) const {
    std::vector<const Task*> tasks;
    for (const Task& task : week.tasks) {
        if ((!task.functions.empty() && !task.isShader()) || fs::exists(root_ / task.file)) {
            tasks.push_back(&task);
        }
    }
    return tasks;
}

std::string Folder::read(const Week& week, const std::string& file) const {
    return fs::exists(root_ / file) ? textOf(root_ / file) : exerciseOf(week, file);
}

std::set<std::string> Folder::sourcesIn(const std::string& subfolder) const {
    std::set<std::string> names;
    std::error_code gone;
    for (fs::recursive_directory_iterator file(root_ / subfolder, gone), end; file != end;
         file.increment(gone)) {
        const std::string name = file->path().lexically_relative(root_).generic_string();
        const std::string type = file->path().extension().string();
        if (file->path().filename().string().starts_with('.') || name == "headers" ||
            name == "kept" || fs::exists(file->path() / "CMakeCache.txt", gone)) {
            file.disable_recursion_pending();
        } else if ((type == ".cpp" || type == ".glsl" || type.starts_with(".h") ||
                    type.starts_with(".in")) &&
                   file->is_regular_file(gone)) {
            names.insert(name);
        }
    }
    return names;
}

std::vector<std::string> Folder::reset(const Week& week, const Task& task) const {
    const irg::OpenFile locked = lock(root_);
    std::vector<std::string> copies;
    for (const std::string& name : task.files()) {
        const fs::path file = root_ / name;
        std::string bytes = exerciseOf(week, name);
        if (fs::exists(file)) {
            copies.push_back(keepCopy(name));
        }
        if (fs::exists(file) && !task.functions.empty()) {
            std::string text(irg::TextFile::read(file).text());
            for (const std::string& function : task.functions) {
                text = withBlank(text, week, task, function);
            }
            bytes = encodedAs(irg::readFileBytes(file).bytes, text);
        }
        update(file, bytes);
    }
    return copies;
}

Progress Folder::progressOf(const Week& week, const Task& task) const {
    const std::string work =
        workOn(task, [&](const std::string& file) { return read(week, file); });
    const fs::path passed = root_ / ".irg/passed" / task.name;
    if (work.empty()) {
        return Progress::Unwritten;
    }
    return fs::exists(passed) && textOf(passed) == work ? Progress::Done : Progress::Begun;
}

void Folder::recordPassed(const Task& task, const std::string& work) const {
    update(root_ / ".irg/passed" / task.name, work);
}

}  // namespace learn
