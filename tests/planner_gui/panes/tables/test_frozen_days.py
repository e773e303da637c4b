from dataclasses import replace

from PySide6.QtWidgets import QApplication


def test_a_move_by_hand_on_a_frozen_day_asks_first(hands, person):
    project, place = hands.document.project, hands.plan.assignments["9"]
    plan = replace(project.plan, frozen_through=hands.week.last_day)
    hands.document.apply("Freeze", replace(project, plan=plan))
    for answer, expected in (("cancel", place), ("move", "S")):
        person.will_answer(answer)
        hands.turn_to("orders").click(0, "warehouse").type("South\n")
        QApplication.processEvents()
        assert "are frozen, and this changes them: 9." in person.messages[-1]
        assert hands.plan.assignments["9"] == expected
