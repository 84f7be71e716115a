#include "folder.hpp"

#include <fmt/format.h>

#include "cli/option.hpp"
#include "files/data_path.hpp"
#include "files/file_bytes.hpp"
#include "files/this_program.hpp"
#include "files/whole_file.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

#include "exercise.hpp"
#include "kit.hpp"

namespace learn {
namespace {

namespace fs = std::filesystem;

constexpr int format = 1;
constexpr const char* marker = "irg-learn.txt";

void requireKnownFormat(const fs::path& root) {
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

}  // namespace

void update(const fs::path& file, std::string_view text) {
    if (!fs::exists(file) || irg::readFileBytes(file).bytes != text) {
        fs::create_directories(file.parent_path());
        irg::writeWholeFile(file, {text});
    }
}

int Folder::init(const fs::path& root) {
    if (fs::exists(root / marker)) {
        requireKnownFormat(root);
    }
    std::error_code failure;
    fs::create_directories(root, failure);
    if (failure) {
        throw irg::FileError(root, "cannot make this folder: " + failure.message());
    }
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
        add(file.filename() == "gitignore" ? ".gitignore" : file.filename(), textOf(file));
    }
    fs::permissions(root / "irg_learn", fs::perms::owner_exec, fs::perm_options::add, failure);
    for (const Week& week : course()) {
        for (const Task* task : week.files()) {
            add(task->file, exerciseOf(week, *task));
        }
    }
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
    update(root_ / ".irg/program", irg::thisProgram().string() + "\n");
    copyHeaders();
    linkData();
    if (Kit::isInstalled()) {
        update(root_ / ".irg/kit.cmake", Kit(root_).asCMake());
    }
}

void Folder::copyHeaders() const {
    const fs::path source = irg::dataPath("learn/source");
    for (const fs::path& file : fs::recursive_directory_iterator(
             source, fs::directory_options::follow_directory_symlink)) {
        if (file.extension() == ".hpp" && fs::exists(file)) {
            const fs::path name = "headers" / file.lexically_relative(source);
            const std::string text = textOf(file);
            if (fs::exists(root_ / name) && textOf(root_ / name) != text) {
                fmt::print(stderr, "{} is now as in this release. What it held is in {}.\n",
                           name.generic_string(), keepCopy(name));
            }
            update(root_ / name, text);
        }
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

std::string Folder::read(const Week& week, const Task& task) const {
    return fs::exists(root_ / task.file) ? textOf(root_ / task.file) : exerciseOf(week, task);
}

std::string Folder::reset(const Week& week, const Task& task) const {
    std::string text = read(week, task);
    for (const std::string& function : task.functions) {
        text = withBlank(text, week, task, function);
    }
    std::string copy = fs::exists(root_ / task.file) ? keepCopy(task.file) : "";
    update(root_ / task.file, text);
    return copy;
}

Progress Folder::progressOf(const Week& week, const Task& task) const {
    const std::string work = workOn(task, read(week, task));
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
