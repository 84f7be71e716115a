#include "guard.hpp"

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <streambuf>

#include "../checks/protocol.hpp"
#include "files/this_program.hpp"
#include "system/last_words.hpp"
#include "system/program.hpp"

namespace learn {
namespace {

std::size_t printed = 0;

/// A stream that fails skips its formatting, so a line in an inner loop does not use up the time.
class LimitedOutput : public std::streambuf {
    std::streamsize xsputn(const char* text, std::streamsize count) override {
        if (printed > protocol::mostPrinted) {
            return 0;
        }
        printed += std::fwrite(text, 1, static_cast<std::size_t>(count), stdout);
        return count;
    }

    int_type overflow(int_type code) override {
        const char character = traits_type::to_char_type(code);
        return xsputn(&character, 1) == 1 ? code : traits_type::eof();
    }
};

/// An exception that nobody catches leaves the stack as it was, with the student's line on it.
[[noreturn]] void reportException() {
    try {
        if (const std::exception_ptr thrown = std::current_exception()) {
            std::rethrow_exception(thrown);
        }
    } catch (const std::exception& error) {
        irg::sayLastWords("throw", error.what());
    } catch (...) {
        irg::sayLastWords("throw");
    }
    irg::sayLastWords("throw");
}

void tellIfInputWasAllRead() {
    if (std::feof(stdin) != 0 || std::cin.eof()) {
        std::fputs(protocol::shot.data(), stderr);
    }
}

struct Guard {
    std::ios_base::Init streams;

    Guard() {
        // NOLINTBEGIN(concurrency-mt-unsafe): there is one thread before main()
        if (const char* const seconds = std::getenv(protocol::secondsVariable)) {
            static auto* const output = new LimitedOutput;  // it must outlive every destructor
            for (std::ostream* stream : {&std::cout, &std::cerr, &std::clog}) {
                stream->rdbuf(output);
            }
            irg::useSoftwareOpenGl();
            std::atexit(tellIfInputWasAllRead);
            std::set_terminate(reportException);
            irg::armLastWords(std::atoi(seconds));
        } else if (const char* const heir = std::getenv(protocol::heirVariable)) {
            std::set_terminate(reportException);
            irg::leaveLastWordsTo({heir, protocol::heirOption, irg::thisProgram().string()});
        }
        // NOLINTEND(concurrency-mt-unsafe)
    }
};

[[gnu::init_priority(101)]] const Guard guard;  // before the student's own globals

}  // namespace

void allowPrinting() {
    printed = 0;
    for (std::ostream* stream : {&std::cout, &std::cerr, &std::clog}) {
        stream->clear();
    }
}

}  // namespace learn

/// A student's file defines again what we define too, and its leaks are no failure.
extern "C" const char* __asan_default_options() {
    return "detect_odr_violation=0:detect_leaks=0";
}
