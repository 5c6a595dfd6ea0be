"""The web app: Flask routes, and the Socket.IO handlers that stream steps."""
