// The week's oral questions, asked one at a time.
#pragma once

#include <string>

namespace learn {

enum class QuizOrder { AsInTheManual, Shuffled };

/// Asks on the console until every question of the lab is known, or the student stops. A question
/// that the student missed goes to the end of the queue.
void quiz(const std::string& lab, QuizOrder order);

}  // namespace learn
