#include "painter.hpp"

#include <algorithm>
#include <utility>

#include "files/huge_pages.hpp"
#include "system/all_cores.hpp"

#include "job_wrapper.hpp"

namespace irg {

Image largeImage(Size size) {
    std::vector<unsigned char> bytes;
    resizeLarge(bytes, sizeof(Color) * size.width * size.height);
    return {std::move(bytes), size};
}

void Painter::SharedCanvas::start(Size next) {
    if (size() != next) {
        replace(largeImage(next));
    }
    isUnwanted = false;
    rowsDone = 0;
}

bool Painter::SharedCanvas::isCancelled() const {
    letEventsThrough();
    return isUnwanted;
}

void Painter::SharedCanvas::show(int firstRow, const Image& band) {
    if (isCancelled()) {
        return;  // the band may be half done
    }
    const std::scoped_lock lock(mutex);
    Canvas::show(firstRow, band);
    rowsDone += band.size().height;
}

void Painter::SharedCanvas::forEachBand(int count, const std::function<void(int)>& work) {
    rowsDone = 0;
    onAllCores(count, work);
}

Painter::~Painter() {
    canvas_.isUnwanted = true;  // the future's destructor then waits for the job to notice
}

void Painter::setThreads(int count) {
    limitCores(count);
}

void Painter::request(Size size, Job job) {
    canvas_.isUnwanted = true;
    requestedSize_ = size;
    requested_ = jobWrapper != nullptr ? jobWrapper(std::move(job)) : std::move(job);
}

bool Painter::waitForRunning(std::chrono::milliseconds patience) {
    if (running_.valid() && endsWithin(running_, patience)) {
        running_.get();
    }
    return !running_.valid();
}

bool Painter::advance(std::chrono::milliseconds patience) {
    if (requested_) {
        if (!waitForRunning(patience)) {
            return false;
        }
        canvas_.start(requestedSize_);
        running_ =
            runInBackground([this, job = std::exchange(requested_, nullptr)] { job(canvas_); });
    }
    return waitForRunning(patience);
}

const Image& Painter::finish() {
    while (!advance(std::chrono::seconds(1))) {
    }
    return canvas_.image();
}

double Painter::progress() const {
    return requested_
               ? 0.0
               : std::min(1.0, canvas_.rowsDone / std::max(1.0, 1.0 * canvas_.size().height));
}

void Painter::look(const std::function<void(const Image&)>& view) const {
    const std::scoped_lock lock(canvas_.mutex);
    view(canvas_.image());
}

}  // namespace irg
