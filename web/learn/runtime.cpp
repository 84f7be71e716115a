// The JavaScript beside this program runs each program that the page links. It has only what this
// one imports, so here is what a student may call though the kit does not.

#include <GL/gl.h>
#include <unistd.h>

#include <cassert>
#include <cstdlib>
#include <ctime>
#include <tuple>

[[gnu::used]] static const std::tuple forShaders{glBindAttribLocation,
                                                 glBufferSubData,
                                                 glDeleteBuffers,
                                                 glDeleteProgram,
                                                 glDeleteVertexArrays,
                                                 glDetachShader,
                                                 glDisableVertexAttribArray,
                                                 glDrawElements,
                                                 glGetAttribLocation,
                                                 glGetProgramInfoLog,
                                                 glUniform1fv,
                                                 glUniform1i,
                                                 glUniform2f,
                                                 glUniform2fv,
                                                 glUniform3f,
                                                 glUniform4f,
                                                 glUniformMatrix3fv,
                                                 glValidateProgram};

[[gnu::used]] static void callOthers() {
    glFlush();
    glFinish();
    glHint(GL_NONE, GL_NONE);
    ::usleep(static_cast<useconds_t>(std::clock()));
    std::time_t now = std::time(nullptr);
    now = std::mktime(std::localtime(&now));     // NOLINT(concurrency-mt-unsafe)
    __assert_fail("", "", std::system(""), "");  // NOLINT
}
