// The console belongs to the user's terminal, and outlives the program.
#pragma once

namespace irg {

/// Undoes prepareConsole's change of the code page. An ordinary end calls it by itself.
void restoreConsole();

}  // namespace irg
