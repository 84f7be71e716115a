#include "comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <stdexcept>

#include "app/drawing.hpp"
#include "events/script_writer.hpp"
#include "files/file_bytes.hpp"
#include "files/scratch_folder.hpp"
#include "files/this_program.hpp"
#include "image/difference.hpp"
#include "image/image_file.hpp"
#include "system/process.hpp"
#include "text/words.hpp"

namespace learn {
namespace {

using namespace irg;

/// At half the size. Of four pixels it keeps the one that stands out, so thin lines stay whole.
void putHalved(const Image& image, Pixel corner, Image& sheet) {
    const Color background = image[{0, 0}];
    for (int y = 0; y + 1 < image.size().height; y += 2) {
        for (int x = 0; x + 1 < image.size().width; x += 2) {
            sheet[{corner.x + x / 2, corner.y + y / 2}] = std::max(
                {image[{x, y}], image[{x + 1, y}], image[{x, y + 1}], image[{x + 1, y + 1}]},
                [&](Color a, Color b) {
                    return distance(a, background) < distance(b, background);
                });
        }
    }
}

}  // namespace

Comparison::Comparison(const std::string& programName, const Arguments& arguments) {
    for (const std::string_view word : splitWords(programName)) {
        command_.emplace_back(word);
    }
    constexpr std::array notPassedOn{"--do", "--script", "--out", "--record", "--question"};
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const std::string name = arguments[i].substr(0, arguments[i].find('='));
        if (std::ranges::count(notPassedOn, name) == 0) {
            command_.push_back(arguments[i]);
        } else if (name == arguments[i]) {
            ++i;
        }
    }
}

void Comparison::record(const Event& event) {
    if (event != Event{KeyDown{"f3"}} && event != Event{KeyUp{"f3"}}) {
        events_.push_back(event);
        ours_ = {};
    }
}

const Image& Comparison::ours() {
    if (ours_.pixels().empty()) {
        const ScratchFolder scratch;
        Arguments command = command_;
        command[0] = readFileBytes(thisProgram().parent_path() / "../ours" / command[0]).bytes;
        command.insert(command.end(),
                       {"--script", scratch.write("events.txt", writeScript(events_)), "--out",
                        scratch / "ours.ppm"});
        Process process({command, {{bareVariable, "1"}}});
        if (process.wait(std::chrono::minutes(2)) != 0) {
            throw std::runtime_error(process.errors());
        }
        ours_ = readPpm(scratch / "ours.ppm");
    }
    return ours_;
}

void Comparison::draw(Size size) {
    captions_ = {};
    if (view_ == View::Yours) {
        return;
    }
    const Image yours = readFrame(size);
    try {
        if (ours().size() != size) {
            throw std::runtime_error("it has another size");
        }
    } catch (const std::runtime_error& error) {
        captions_.notes = {{fmt::format("Our picture could not be drawn: {}", error.what())}};
        return;
    }
    const Mismatch mismatch = mismatchOf(yours, ours_, 1, 3);  // as much as a check allows
    Image shown = view_ == View::Ours ? ours_ : pictureOf(mismatch, ours_, ours_[{0, 0}]);
    std::string caption =
        view_ == View::Ours ? "Ours."
        : mismatch.count() == 0
            ? "No pixel differs by more than rounding."
            : fmt::format("{} pixels differ.\nBlue: too little.\nRed: too much.", mismatch.count());
    if (view_ == View::Beside) {
        const Pixel half{size.width / 2, size.height / 2};
        Image sheet(size, {90, 90, 90});
        putHalved(yours, {0, 0}, sheet);
        putHalved(ours_, {half.x, 0}, sheet);
        putHalved(shown, {0, half.y}, sheet);
        for (int y = 0; y < size.height; ++y) {
            sheet[{half.x, y}] = {90, 90, 90};
        }
        std::ranges::fill(sheet.row(half.y), Color{90, 90, 90});
        shown = sheet;
        caption = "Above: yours, and ours.\nLeft: the difference.\n\n" + caption;
    }
    drawImage(shown, size);
    captions_.notes = {{caption + "\nF3: the next view", Corner::BottomRight}};
}

void Comparison::annotate(Annotations& annotations) const {
    if (view_ != View::Yours) {
        annotations = captions_;
    }
}

}  // namespace learn
