import pytest

from solver.errors import InputError
from solver.importing import ReadOptions, read_input

TABLES = {
    "orders.csv": "order,date,zone,item,quantity\n"
    "007,2026-03-16,Ávila,box,30\n007,2026-03-16,Ávila,lid,5\nB,2026-03-17,Soria,box,40\n",
    "rates.csv": "zone,warehouse,cost,delay\nÁvila,N,10.5,0\nÁvila,S,20,1\nSoria,S,0,0\n",
    "stock.csv": "warehouse,item,2026-03-16,2026-03-17\n"
    "N,box,50,60\nN,lid,9,9\nS,box,-5,45\nS,lid,0,0\n",
    "items.csv": "item,price\nbox,2.5\nlid,0\n",
}


class Folder:
    """A small made-up week in the table formats, whose files a test replaces or adds to."""

    def __init__(self, path):
        self.path = path
        for name, text in TABLES.items():
            self.write(name, text)

    def write(self, name, text, encoding="utf-8"):
        (self.path / name).write_bytes(text.encode(encoding))
        return self.path / name

    def change(self, name, old, new):
        text = (self.path / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def read(self, *more, **options):
        return read_input([self.path, *more], ReadOptions(**options))

    @property
    def week(self):
        return self.read().project.week

    def errors(self, *more, **options):
        with pytest.raises(InputError) as raised:
            self.read(*more, **options)
        return str(raised.value)

    def warnings(self, *more):
        return "\n".join(map(str, self.read(*more).warnings))


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "week").mkdir()
    return Folder(tmp_path / "week")
