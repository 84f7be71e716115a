// Computes a picture on all cores, off the event thread, so that a window stays alive and can show
// the picture as it arrives.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <future>
#include <mutex>
#include <optional>

#include "image/canvas.hpp"
#include "system/background.hpp"

namespace irg {

/// A black image, made faster than Image's constructor makes a large one.
Image largeImage(Size size);

/// The event thread's side. A model calls request(); the shell does the rest.
class Painter {
public:
    /// Runs on another thread, so it must own what it reads: capture copies, not references.
    using Job = std::function<void(Canvas&)>;

    Painter() = default;
    Painter(const Painter&) = delete;
    Painter& operator=(const Painter&) = delete;
    ~Painter();

    /// Limits the threads of this whole program. The default is all cores.
    void setThreads(int count);

    /// Cancels the job in hand. The new one starts at the next advance(), so a run of events costs
    /// one picture. The old picture stays until it is painted over.
    void request(Size size, Job job);

    /// Starts the requested job and waits a while for it. True when the picture is finished.
    /// Throws what the job threw.
    bool advance(std::chrono::milliseconds patience);

    /// Waits for the whole picture, which is valid until the next request().
    const Image& finish();

    [[nodiscard]] bool isBusy() const { return requested_ || running_.valid(); }

    /// From 0 to 1.
    [[nodiscard]] double progress() const;

    /// Calls `view` with as much of the picture as there is.
    void look(const std::function<void(const Image&)>& view) const;

private:
    /// Any of a job's threads may call it.
    struct SharedCanvas final : Canvas {
        mutable std::mutex mutex;
        std::atomic<bool> isUnwanted = false;
        std::atomic<int> rowsDone = 0;

        void start(Size next);
        [[nodiscard]] bool isCancelled() const override;
        void show(int firstRow, const Image& band) override;
        void forEachBand(int count, const std::function<void(int)>& work) override;
    };

    bool waitForRunning(std::chrono::milliseconds patience);

    SharedCanvas canvas_;
    Size requestedSize_;
    Job requested_;
    std::future<void> running_;
};

}  // namespace irg
