"""The page judges each blank, solution and known mistake as irg_learn does on this computer."""

import json
import os
import subprocess

from browser import PROGRAMS
from learn_case import LearnCase

WEEKS = os.environ.get("IRG_WEEKS", "3 6").split()


class Verdicts(LearnCase):
    def test_agree_with_the_terminal(self):
        for week in WEEKS:
            printed = subprocess.run([PROGRAMS.parent / "test-bin/learn_cases", week], check=True, text=True,
                                     stdout=subprocess.PIPE).stdout
            cases = [json.loads(line) for line in printed.splitlines()]
            self.assertEqual({case["result"] for case in cases}, {"passed", "failed", "unwritten"})
            if week == WEEKS[0]:
                self.open_task(None)
            else:  # a new visit would start the compiler again
                self.browser.find('nav a[href="learn.html"]').click()
                self.browser.wait(self.browser.find("#course").is_displayed)
            for case in cases:
                with self.subTest(task=case["task"], case=case["name"]):
                    self.give(case["files"])
                    self.follow(case["task"])
                    result, report = self.check()
                    self.assertEqual(result, case["result"], report)
                    self.assertIn(case["words"], report)
