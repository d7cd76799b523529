from ..evaluation.points import Points as Points
