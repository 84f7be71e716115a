// Mesa never frees its glDrawPixels cache. support/leaks.txt excuses that by the driver's name, which
// LeakSanitizer can only see if the driver is still loaded when the program ends.

int dlclose(void* library) {
    (void)library;
    return 0;
}
