#include <fmt/format.h>

#include "pages.hpp"

namespace lab10 {
namespace {

// What fits on the screen.
constexpr int mostRaysShown = 8;
constexpr int mostRaysWithLights = 3;

class TreeSketcher {
public:
    explicit TreeSketcher(const ExtendedTracer& tracer) : tracer_(tracer) {}

    Explanation sketch(const Ray& ray) {
        page_.text = fmt::format("{:<35}red   green blue\n", "ray");
        follow(ray, {}, {}, "from the eye", tracer_.scene.camera.h);
        const Rgb color = tracer_.trace(ray);
        if (hasLeftOut_) {
            addRow(0, "all further rays", color - listed_);
        }
        const irg::Color levels = irg::fromIntensities(color.r, color.g, color.b);
        addRow(0, fmt::format("sum, shown as {} {} {}", levels.r, levels.g, levels.b), color);
        page_.text.pop_back();
        return page_;
    }

private:
    /// `path` has the true weight, and `judged` the one that decides what is followed.
    void follow(const Ray& ray, Path path, Path judged, const std::string& origin,
                double lengthIfLost) {
        if (rays_ == mostRaysShown) {
            hasLeftOut_ = true;
            return;
        }
        const Intersection hit = tracer_.scene.findIntersection(ray);
        const Vec3 end = hit.object != nullptr ? hit.point : ray.at(lengthIfLost);
        const irg::Color color = path.depth == 0 ? ink::ray : ink::bounce;
        page_.strokes.push_back({ray.start, end, color});
        page_.marks.push_back({end, std::to_string(++rays_), color});
        const std::string heading = fmt::format("{} {}: ", rays_, origin);
        if (hit.object == nullptr) {
            addRow(path.depth, heading + "nothing", Rgb(0));
            return;
        }
        addHit(heading + nameOf(*hit.object, tracer_.scene), ray, hit, path);

        // The stronger ray goes first, so that it is the faint ones for which no room is left.
        const auto [reflected, refracted] = tracer_.bounces(ray, hit);
        const bool isRefractedStronger = refracted.k > reflected.k;
        for (const bool isRefracted : {isRefractedStronger, !isRefractedStronger}) {
            followBounce(isRefracted ? refracted : reflected, path, judged,
                         isRefracted ? "refracted" : "reflected", hit.lambda / 2);
        }
    }

    void followBounce(const Bounce& bounce, Path path, Path judged, const std::string& kind,
                      double length) {
        if (judged = tracer_.after(judged, bounce); tracer_.isWorthFollowing(judged)) {
            follow(tracer_.leaving(bounce.ray), path.after(bounce.k), judged,
                   fmt::format("{} ×{:.2g}", kind, path.after(bounce.k).weight), length);
        }
    }

    void addHit(const std::string& heading, const Ray& ray, const Intersection& hit, Path path) {
        const ExtendedTracer withoutBounces{tracer_.scene,
                                            {.depth = 0, .offset = tracer_.settings.offset}};
        const Rgb share = path.weight * withoutBounces.trace(ray);
        listed_ += share;
        if (rays_ > mostRaysWithLights) {
            addRow(path.depth, heading, share);
            return;
        }
        page_.text += indented(path.depth, heading) + "\n";
        addRow(path.depth + 2, "ambient",
               path.weight * tracer_.scene.gaIntensity * hit.material().ambient);
        Rgb unlisted(0);
        std::size_t number = 0;
        for (const Light& light : tracer_.scene.sources) {
            const Rgb added = path.weight * tracer_.lightFrom(light, ray, hit);
            if (++number <= mostLightsShown) {
                addRow(path.depth + 2, sketchShadowRay(light, number, hit), added);
            } else {
                unlisted += added;
            }
        }
        if (number > mostLightsShown) {
            addRow(path.depth + 2, "all further lights", unlisted);
        }
    }

    /// Returns what to say of the light.
    std::string sketchShadowRay(const Light& light, std::size_t number, const Intersection& hit) {
        std::string name = fmt::format("light {}", number);
        if (rays_ == 1) {
            page_.marks.push_back({light.position, name, ink::lit});
        }
        if (glm::dot(hit.normal(), glm::normalize(light.position - hit.point)) <= -hair) {
            return name + ": behind the surface";
        }
        const bool isLit = tracer_.visibility(light, hit) > 0;
        page_.strokes.push_back({hit.point, light.position, isLit ? ink::lit : ink::blocked, true});
        return isLit ? name : name + ": in shadow";
    }

    static std::string indented(int depth, const std::string& text) {
        return std::string(depth, ' ') + text;
    }

    void addRow(int depth, const std::string& what, Rgb share) {
        page_.text += fmt::format("{:<34} {}\n", indented(depth, what), rgbText(share));
    }

    const ExtendedTracer& tracer_;
    Explanation page_;
    Rgb listed_{0};
    int rays_ = 0;
    bool hasLeftOut_ = false;
};

}  // namespace

Explanation sketchRayTree(const ExtendedTracer& tracer, const Ray& ray) {
    return TreeSketcher(tracer).sketch(ray);
}

}  // namespace lab10
