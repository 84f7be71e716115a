// The only file that includes nlohmann/json, which is slow to compile.

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <sstream>

#include "json.hpp"

namespace irg::render {
namespace {

constexpr std::size_t deepestNesting = 64;

/// Builds the tree from the parser's events, and notes how far the text had been read at each.
class TreeBuilder final : public nlohmann::json::json_sax_t {
public:
    explicit TreeBuilder(const TextFile& file) : file_(file), stream_(std::string(file.text())) {}

    Json build() {
        nlohmann::json::sax_parse(stream_, this, nlohmann::json::input_format_t::json, true, true);
        return std::move(open_.front().items.at(0));
    }

    bool null() override { return add(Json::Kind::Null, "null"); }
    bool boolean(bool value) override { return add(Json::Kind::Boolean, value ? "true" : "false"); }
    bool number_integer(std::int64_t value) override { return addNumber(std::to_string(value)); }
    bool number_unsigned(std::uint64_t value) override { return addNumber(std::to_string(value)); }
    bool number_float(double /*value*/, const std::string& text) override {
        return addNumber(text);
    }
    bool string(std::string& text) override { return add(Json::Kind::String, text); }
    bool binary(binary_t& /*bytes*/) override { return false; }
    bool start_object(std::size_t /*count*/) override { return open(Json::Kind::Object); }
    bool start_array(std::size_t /*count*/) override { return open(Json::Kind::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(std::string& text) override {
        key_ = text;
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        // The library says "[name] ... while parsing X - cause; last read: 'the user's bytes'".
        std::string cause = error.what();
        const std::size_t dash = cause.find(" - ");
        cause.erase(0, dash != std::string::npos ? dash + 3 : cause.find("] ") + 2);
        fail("this is not valid JSON: " + cause.substr(0, cause.find("; last read")));
    }

private:
    /// Of the last character but one, since the parser reads one past a number.
    std::size_t line() {
        const std::string_view text = file_.text();
        const auto position =
            static_cast<std::size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
        for (; counted_ + 1 < position; ++counted_) {
            const bool isLoneReturn = text[counted_] == '\r' && text[counted_ + 1] != '\n';
            line_ += text[counted_] == '\n' || isLoneReturn ? 1 : 0;
        }
        return line_;
    }

    [[noreturn]] void fail(std::string_view cause) {
        throw InputError({file_.name(), line()}, cause);
    }

    Json next(Json::Kind kind, const std::string& text) {
        return {.kind = kind, .text = text, .key = std::exchange(key_, {}), .line = line()};
    }

    bool add(Json::Kind kind, const std::string& text) {
        open_.back().items.push_back(next(kind, text));
        return true;
    }

    bool addNumber(const std::string& text) { return add(Json::Kind::Number, text); }

    bool open(Json::Kind kind) {
        if (open_.size() > deepestNesting) {
            fail(fmt::format("brackets are nested deeper than the limit of {}", deepestNesting));
        }
        open_.push_back(next(kind, ""));
        return true;
    }

    bool close() {
        Json finished = std::move(open_.back());
        open_.pop_back();
        open_.back().items.push_back(std::move(finished));
        return true;
    }

    const TextFile& file_;
    std::istringstream stream_;
    std::vector<Json> open_{1};  ///< the first only holds the result
    std::string key_;
    std::size_t counted_ = 0;
    std::size_t line_ = 1;
};

}  // namespace

Json parseJson(const TextFile& file) {
    return TreeBuilder(file).build();
}

std::string quotedJson(const std::string& text) {
    try {
        return nlohmann::json(text).dump();
    } catch (const nlohmann::json::type_error&) {
        throw std::runtime_error(inQuotes(text) + " is not UTF-8, so a scene file cannot hold it");
    }
}

}  // namespace irg::render
