#include "markup.hpp"

#include <fmt/format.h>

#include "files/data_path.hpp"
#include "files/file_bytes.hpp"
#include "text/readable.hpp"
#include "text/words.hpp"

namespace check {
namespace {

std::string base64(std::string_view bytes) {
    constexpr std::string_view digits =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string text;
    for (std::size_t start = 0; start < bytes.size(); start += 3) {
        const std::string_view group = bytes.substr(start, 3);
        unsigned bits = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            bits = bits << 8 | (i < group.size() ? static_cast<unsigned char>(group[i]) : 0U);
        }
        for (std::size_t i = 0; i < 4; ++i) {
            text += i <= group.size() ? digits[bits >> (18 - 6 * i) & 63] : '=';
        }
    }
    return text;
}

}  // namespace

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char character : irg::readable(text)) {
        const bool isMarkup = std::string_view("<>&\"'").find(character) != std::string_view::npos;
        safe += isMarkup ? fmt::format("&#{:d};", character) : std::string(1, character);
    }
    return safe;
}

std::string linkTo(std::string_view path) {
    std::string link;
    for (const char byte : path) {
        const bool isPlain = (byte >= 'a' && byte <= 'z') || (byte >= '-' && byte <= '9');
        link += isPlain ? std::string(1, byte)
                        : fmt::format("%{:02X}", static_cast<unsigned char>(byte));
    }
    return link;
}

std::string figure(std::string_view png, std::string_view name, std::string_view legend) {
    return png.empty() ? ""
                       : fmt::format(R"(<figure><img alt="{0}" src="data:image/png;base64,{1}">)"
                                     "<figcaption>{0}{2}</figcaption></figure>\n",
                                     name, base64(png), legend);
}

std::string listing(std::string_view title, std::string_view text) {
    return text.empty()
               ? ""
               : fmt::format("<div><h4>{}</h4><pre>\n{}</pre></div>\n", title, escaped(text));
}

std::string sourceListing(std::string_view name, std::string_view text) {
    const auto lines = irg::splitAt(text.substr(0, text.find_last_not_of("\r\n") + 1), '\n');
    std::string html = fmt::format(
        R"(<details class="source"><summary><span class="title">{}</span><small>{} lines</small>)"
        "</summary><pre>",
        escaped(name), lines.size());
    for (const std::string_view line : lines) {
        html += fmt::format("<i></i>{}\n", escaped(line));
    }
    return html + "</pre></details>\n";
}

std::string page(std::string_view title, std::string_view body) {
    return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>{0}</title>
<style>
{1}</style>
</head>
<body>
<h1>{0}</h1>
{2}</body>
</html>
)",
                       escaped(title), irg::readFileBytes(irg::dataPath("check-report.css")).bytes,
                       body);
}

}  // namespace check
