c.Spawner.cmd = ["sh", "-c", 'longtail copy "$HOME/longtail"; exec jupyterhub-singleuser "$@"', "sh"]
c.Spawner.default_url = "/lab/tree/longtail/00-start-here.ipynb"
